import type { BinaryExpression, Expression, Node, SignatureDeclaration } from "typescript";
import { quote } from "../../mutants/quote.js";
import { ts } from "../typescript.js";

export function quoted(node: Node): string {
  return quote(node.getText());
}

export function sameCode(one: Node, other: Node): boolean {
  return one.getText() === other.getText();
}

export function isJavaScript(node: Node): boolean {
  return (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;
}

/** Whether a statement has room for neighbours, unlike the one in `if (ready) start();`. */
export function isListed(statement: Node): boolean {
  return "statements" in statement.parent;
}

export function nextStatement(statement: Node): Node | undefined {
  const { statements = [] } = statement.parent as { statements?: readonly Node[] };
  return statements[statements.indexOf(statement) + 1];
}

/** Whether this code would be read as more of the line before it, where that has no semicolon. */
export function continuesLine(node: Node): boolean {
  return /^[([`+\-/<]/.test(node.getText());
}

/** Without the parentheses and type assertions around it. */
export function bare(node: Expression): Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node);
  return wraps ? bare(node.expression) : node;
}

export function isInlineFunction(node: Node): boolean {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isAssignment(node: Node): node is BinaryExpression {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function functionAround(node: Node): SignatureDeclaration | undefined {
  const owner = ts.findAncestor(node.parent, (up) => ts.isFunctionLike(up) || ts.isClassStaticBlockDeclaration(up));
  return owner && ts.isFunctionLike(owner) ? owner : undefined;
}

/** The nodes around this one, from the inside out, as far as the function that it runs in. */
export function* surroundings(node: Node): Generator<Node> {
  for (let up = node.parent; !ts.isSourceFile(up) && !ts.isFunctionLike(up) && !ts.isClassLike(up); up = up.parent) {
    yield up;
  }
}

/** This node and all within it. */
export function allIn(node: Node, enters: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const visit = (inner: Node): void => {
    found.push(inner);
    if (enters(inner)) ts.forEachChild(inner, visit);
  };
  visit(node);
  return found;
}

/** What runs as part of this node, which leaves out the functions that it only defines. */
export function stepsIn(node: Node): Node[] {
  return allIn(node, (inner) => !ts.isFunctionLike(inner));
}

/** Later code may compile only because of an assignment in here. */
export function assigns(node: Node): boolean {
  return stepsIn(node).some(isAssignment);
}

export function isWithin(node: Node, outer: Node): boolean {
  return ts.findAncestor(node, (up) => up === outer) !== undefined;
}

/** A name that hides no other in this node's file. */
export function freshName(name: string, node: Node): string {
  return new RegExp(`\\b${name}\\b`).test(node.getSourceFile().text) ? freshName(`${name}_`, node) : name;
}
