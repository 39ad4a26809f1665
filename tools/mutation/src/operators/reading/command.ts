import type { CallExpression, Expression, ExpressionStatement, Node } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { isForEach } from "./loops.js";
import { isInlineFunction } from "./syntax.js";
import { isVoid } from "./types.js";

/** A call that is made for what it does, not for its answer. */
export interface Command {
  call: CallExpression;
  /** The call with its `await`, if it has one. */
  expression: Expression;
  /** Set when the command is a whole statement. */
  statement?: ExpressionStatement;
  /** Whether its empty answer is handed on, as in `() => door.open()`. */
  returned: boolean;
}

export function commandAt(node: Node, types: Types): Command | undefined {
  if (!ts.isCallExpression(node) || isSyntax(node)) return undefined;
  const expression = withWrappers(node);
  const returned = !isDiscarded(expression);
  if (returned && !(isReturned(expression) && answersNothing(expression, types))) return undefined;
  if (steersCompiler(node, types)) return undefined;
  const statement = ts.isExpressionStatement(expression.parent) ? expression.parent : undefined;
  return { call: node, expression, statement, returned };
}

export function commandIn(statement: Node | undefined, types: Types): Command | undefined {
  if (!statement || !ts.isExpressionStatement(statement)) return undefined;
  let inner = statement.expression;
  while (isWrapper(inner)) inner = inner.expression;
  return commandAt(inner, types);
}

/** Whether nothing looks at the value of this expression. */
export function isDiscarded(node: Node): boolean {
  const { parent } = node;
  if (ts.isExpressionStatement(parent)) return true;
  if (ts.isParenthesizedExpression(parent)) return isDiscarded(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDiscarded(parent);
  if (ts.isArrowFunction(parent)) return parent.body === node && isForEach(parent.parent);
  if (!ts.isBinaryExpression(parent) || parent.right !== node) return false;
  return /^(&&|\|\||\?\?|,)$/.test(parent.operatorToken.getText()) && isDiscarded(parent);
}

/** An assertion, or a call that never returns: the code after it compiles only because it is there. */
export function steersCompiler(call: CallExpression, { checker }: Types): boolean {
  const signature = checker.getResolvedSignature(call);
  if (!signature) return false;
  const { kind } = checker.getTypePredicateOfSignature(signature) ?? {};
  const asserts = kind === ts.TypePredicateKind.AssertsIdentifier || kind === ts.TypePredicateKind.AssertsThis;
  return asserts || (signature.getReturnType().flags & ts.TypeFlags.Never) !== 0;
}

/** `super()` and `import()` only look like calls, and a `forEach` with its body in view is a loop. */
function isSyntax(call: CallExpression): boolean {
  const { kind } = call.expression;
  if (kind === ts.SyntaxKind.SuperKeyword || kind === ts.SyntaxKind.ImportKeyword) return true;
  return isForEach(call) && call.arguments.some(isInlineFunction);
}

function isWrapper(node: Node): node is Expression & { expression: Expression } {
  return ts.isAwaitExpression(node) || ts.isVoidExpression(node) || ts.isParenthesizedExpression(node);
}

function withWrappers(node: Expression): Expression {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

function isReturned(node: Node): boolean {
  const { parent } = node;
  return ts.isReturnStatement(parent) || (ts.isArrowFunction(parent) && parent.body === node);
}

function answersNothing(expression: Expression, { checker }: Types): boolean {
  if (ts.isVoidExpression(expression)) return true;
  const type = checker.getTypeAtLocation(expression);
  return isVoid(checker.getAwaitedType(type) ?? type);
}
