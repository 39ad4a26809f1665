import type { Node, SourceFile } from "typescript";
import type { Span } from "../../operators/change.js";
import { ts } from "../../operators/typescript.js";
import { type Edit, edited } from "./edit.js";

export const lineBreak: RegExp = /\r\n|[\n\r\u2028\u2029]/;

/** Copies code onto one line with its meaning kept, so that the copy moves no line of the file. */
export class OneLine {
  constructor(private readonly file: SourceFile) {}

  /** A tagged template can see how its text was typed, so its line breaks stay. */
  copy(span: Span): string {
    const slice = ({ start, end }: Span): string => this.file.text.slice(start, end);
    return lineBreak.test(slice(span)) ? edited(span, this.#joinsIn(span), slice) : slice(span);
  }

  #joinsIn(span: Span): Edit[] {
    const { text } = this.file;
    const joins: Edit[] = [];
    const missingSemicolons = new Set<number>();
    const join = (start: number, end: number, rewrite: (code: string) => string): void => {
      const code = text.slice(start, end);
      if (start >= span.start && end <= span.end && lineBreak.test(code))
        joins.push({ start, end, pieces: [rewrite(code)] });
    };
    const visit = (node: Node): void => {
      if (node.end < span.start || node.pos >= span.end || ts.isJSDoc(node)) return;
      if (endsWithSemicolon(node) && !/[;,]/.test(text.charAt(node.end - 1))) missingSemicolons.add(node.end);
      if (ts.isJsxText(node)) return join(node.pos, node.end, joinJsxText);
      if (!ts.isToken(node)) return node.getChildren().forEach(visit);
      join(node.pos, node.getStart(), () => (missingSemicolons.has(node.pos) ? "; " : " "));
      if (ts.isJsxAttribute(node.parent))
        join(node.getStart(), node.end, (code) => code.split(lineBreak).join("&#10;"));
      else if (!isTagged(node)) join(node.getStart(), node.end, escapeLineBreaks);
    };
    visit(this.file);
    return joins;
  }
}

function endsWithSemicolon(node: Node): boolean {
  if (ts.isFunctionDeclaration(node) || ts.isClassElement(node)) return !(node as { body?: Node }).body;
  return (
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    ts.isDebuggerStatement(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeElement(node)
  );
}

function isTagged(token: Node): boolean {
  const template = ts.isTemplateLiteralToken(token) && ts.findAncestor(token, ts.isTemplateLiteral);
  return !!template && ts.isTaggedTemplateExpression(template.parent);
}

function escapeLineBreaks(literal: string): string {
  return literal.replace(/\\(?:\r\n|[^])|\r\n|[\n\r\u2028\u2029]/g, (found) => {
    if (found.startsWith("\\")) return lineBreak.test(found) ? "" : found;
    return /[\r\n]/.test(found) ? "\\n" : `\\u${found.charCodeAt(0).toString(16)}`;
  });
}

/** JSX drops the white space around a line break, and puts one space between the lines that are left. */
function joinJsxText(text: string): string {
  return text
    .split(/[ \t]*[\r\n]\s*/)
    .filter((line) => line !== "")
    .join(" ");
}
