import type { ElementAccessExpression, Expression, Node, Type } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { allIn, isJavaScript } from "./syntax.js";
import { isUntyped, membersOf, symbolOf } from "./types.js";

type Answer = "yes" | "no" | "perhaps";

/** Whether another number would compile in this one's place. It would not where the type is `1 | 2 | 3`. */
export function takesAnyNumber(node: Expression, types: Types): Answer {
  if (isJavaScript(node)) return "yes";
  const { checker } = types;
  const { parent } = node;
  if (ts.isParenthesizedExpression(parent) || ts.isConditionalExpression(parent)) return takesAnyNumber(parent, types);
  if (ts.isElementAccessExpression(parent) && parent.argumentExpression === node) return takesAnyIndex(parent, types);
  if (ts.isCaseClause(parent)) return answerFor(checker.getTypeAtLocation(parent.parent.parent.expression));
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    const other = parent.left === node ? parent.right : parent.left;
    if (/^[!=]==?$/.test(operator)) return answerFor(checker.getTypeAtLocation(other));
    if (/^(\?\?|\|\||&&)$/.test(operator)) return takesAnyNumber(parent, types);
    if (!/^(\?\?|\|\||&&)?=$/.test(operator)) return "yes";
  }
  if (isConstantOf(node)) return usesTakeAnyNumber((parent as Node & { name: Node }).name, types);
  if (ts.findAncestor(node, (up) => ts.isAssertionExpression(up) && ts.isConstTypeReference(up.type))) return "perhaps";
  const expected = checker.getContextualType(node);
  if (!expected || answerFor(expected) === "yes") return "yes";
  // The literal type may have been inferred from this very argument.
  return ts.findAncestor(node, (up) => isGenericCall(up, types) || (ts.isStatement(up) && "quit")) ? "perhaps" : "no";
}

function answerFor(type: Type): Answer {
  const isWide = (member: Type): unknown =>
    isUntyped(member) || member.flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt);
  return membersOf(type).some(isWide) ? "yes" : "no";
}

function takesAnyIndex(access: ElementAccessExpression, { checker, program }: Types): Answer {
  const list = checker.getTypeAtLocation(access.expression).getNonNullableType();
  if (isUntyped(list)) return "yes";
  const element = checker.getApparentType(list).getNumberIndexType();
  const isUniform = element && !element.isUnion() && !list.getProperty("0");
  return isUniform && !program.getCompilerOptions().noUncheckedIndexedAccess ? "yes" : "perhaps";
}

/** `const limit = 5` has the type `5`, which goes with it to wherever it is used. */
function isConstantOf({ parent }: Node): boolean {
  if (ts.isVariableDeclaration(parent)) return !parent.type && !!(ts.getCombinedNodeFlags(parent) & ts.NodeFlags.Const);
  if (!ts.isPropertyDeclaration(parent)) return false;
  return !parent.type && !!(ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Readonly);
}

function usesTakeAnyNumber(name: Node, types: Types): Answer {
  const { checker, program } = types;
  const [text, constant] = [name.getText(), symbolOf(name, checker)];
  const answers = program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && file.text.includes(text))
    .flatMap((file) => allIn(file).filter(ts.isMemberName))
    .filter((use) => use !== name && use.text === text && symbolOf(use, checker) === constant)
    .map((use) => {
      const { parent } = use;
      if (ts.isTypeQueryNode(parent)) return "no";
      if (ts.isImportOrExportSpecifier(parent)) return "yes";
      const value = ts.isPropertyAccessExpression(parent) && parent.name === use ? parent : use;
      const answer = value.parent === name.parent ? "no" : takesAnyNumber(value, types);
      // The compiler is asked about the mutated file alone.
      return answer === "perhaps" && use.getSourceFile() !== name.getSourceFile() ? "no" : answer;
    });
  return answers.includes("no") ? "no" : answers.includes("perhaps") ? "perhaps" : "yes";
}

function isGenericCall(node: Node, { checker }: Types): boolean {
  return ts.isCallOrNewExpression(node) && !!checker.getResolvedSignature(node)?.declaration?.typeParameters;
}
