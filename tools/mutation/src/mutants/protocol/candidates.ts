import type { Node, SourceFile } from "typescript";
import { type Change, type Span, spanOf } from "../../operators/change.js";
import type { Mutation, Types } from "../../operators/operator.js";
import { protocolOperators } from "../../operators/protocol-operators.js";
import { allIn, isJavaScript } from "../../operators/reading/syntax.js";
import { ts } from "../../operators/typescript.js";
import { opensTests } from "../in-source-tests.js";
import { Lines } from "../lines.js";
import type { Location, Mutant, Position } from "../mutant.js";
import { locationsIn, type Scope } from "../scope.js";
import { Directives } from "./directives.js";
import { edited, editsOf } from "./edit.js";

/** A mutant that has yet to get its id, and to compile if it is doubtful. */
export interface Candidate {
  source: SourceFile;
  mutant: Omit<Mutant, "id">;
  changes: Change[];
  doubtful: boolean;
  ignoreReason: string | undefined;
}

export function candidatesIn(file: string, source: SourceFile, types: Types, scope: Scope): Candidate[] {
  const lines = new Lines(source.text);
  const directives = new Directives(source);
  const wanted = locationsIn(scope, file);
  const slice = ({ start, end }: Span): string => source.text.slice(start, end);

  const toCandidate = (operator: string, { at, changes, description, doubtful = false }: Mutation): Candidate => {
    const edits = changes.flatMap(editsOf);
    const span = around([spanOf(at), ...edits]);
    const location = { start: lines.positionOf(span.start), end: lines.positionOf(span.end) };
    const replaced = changes.filter(({ kind }) => kind === "replace").map(({ node }) => node);
    const ignoreReason = scope.excludedOperators?.includes(operator)
      ? `Ignored because of excluded mutation "${operator}"`
      : [at, ...replaced].map((node) => directives.reasonToIgnore(operator, node.getStart())).find(Boolean);
    const mutant = {
      file,
      operator,
      location,
      original: slice(span),
      replacement: edited(span, edits, slice),
      description,
    };
    return { source, mutant, changes, doubtful: doubtful && !isJavaScript(at), ignoreReason };
  };

  return allIn(source, runs)
    .flatMap((node) =>
      protocolOperators.flatMap(({ name, mutate }) => mutate(node, types).map((it) => toCandidate(name, it))),
    )
    .filter(({ mutant }) => wanted?.some((range) => holds(range, mutant.location)) ?? true);
}

/** Types and declarations are gone when the code runs. Stryker leaves decorators and enums alone too. Tests are left out. */
function runs(node: Node): boolean {
  if (ts.isExpressionWithTypeArguments(node)) return true;
  if (ts.isIfStatement(node) && opensTests(node.expression.getText())) return false;
  if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isEnumDeclaration(node) || ts.isDecorator(node))
    return false;
  return !(
    ts.canHaveModifiers(node) && ts.getModifiers(node)?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  );
}

function around(spans: Span[]): Span {
  return { start: Math.min(...spans.map(({ start }) => start)), end: Math.max(...spans.map(({ end }) => end)) };
}

function holds(outer: Location, inner: Location): boolean {
  const inOrder = (one: Position, other: Position): boolean =>
    (one.line - other.line || one.column - other.column) <= 0;
  return inOrder(outer.start, inner.start) && inOrder(inner.end, outer.end);
}
