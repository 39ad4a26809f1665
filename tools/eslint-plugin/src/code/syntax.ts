import { ts } from "./typescript.js";

export type Fn = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

const flattened = new WeakMap<ts.Node, ts.Node[]>();

/** The node and all inside it, in the order of the text. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const known = flattened.get(root);
  if (known) return known;
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  flattened.set(root, nodes);
  return nodes;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}

export function isFunction(node: ts.Node | undefined): node is Fn {
  return node !== undefined && ts.isFunctionLike(node) && "body" in node && node.body !== undefined;
}

export function functionAround(node: ts.Node): Fn | undefined {
  return ts.findAncestor(node.parent, isFunction);
}

export function classAround(node: ts.Node): ts.ClassLikeDeclaration | undefined {
  return ts.findAncestor(node, ts.isClassLike);
}

export function isCast(node: ts.Node): node is ts.AsExpression | ts.TypeAssertion {
  return ts.isAsExpression(node) || ts.isTypeAssertionExpression(node);
}

function isWrapper(node: ts.Node): node is ts.Node & { expression: ts.Expression } {
  return (
    isCast(node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node) || ts.isSatisfiesExpression(node)
  );
}

/** The expression without the brackets and casts around it. */
export function bare(node: ts.Node): ts.Node {
  return isWrapper(node) ? bare(node.expression) : node;
}

/** The expression with the brackets and casts around it. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

export function isThis(node: ts.Node): boolean {
  const { kind } = bare(node);
  return kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;
}

export function nameOf(node: ts.Node | undefined): string | undefined {
  const name = node && (ts.isIdentifier(node) ? node : ts.getNameOfDeclaration(node as ts.Declaration));
  return name && "text" in name ? name.text : undefined;
}

export function hasModifier(node: ts.Node, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node as ts.Declaration) & flag) !== 0;
}

export function isStatic(member: ts.Node): boolean {
  return hasModifier(member, ts.ModifierFlags.Static);
}

export function isPublic(member: ts.Node): boolean {
  return !hasModifier(member, ts.ModifierFlags.NonPublicAccessibilityModifier) && !nameOf(member)?.startsWith("#");
}

export function isAssignment(node: ts.Node): node is ts.AssignmentExpression<ts.AssignmentOperatorToken> {
  if (!ts.isBinaryExpression(node)) return false;
  const { kind } = node.operatorToken;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** It is assigned to, incremented, decremented or deleted. */
export function isWritten(node: ts.Node): boolean {
  const target = wrapped(node);
  const { parent } = target;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken;
  }
  return ts.isDeleteExpression(parent) || (isAssignment(parent) && parent.left === target);
}

export function isEquality(node: ts.Node): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && /^[!=]==?$/.test(ts.tokenToString(node.operatorToken.kind) ?? "");
}

export function returnsOf(fn: Fn): ts.Expression[] {
  if (!ts.isBlock(fn.body)) return [fn.body];
  return nodesIn(fn.body)
    .filter(ts.isReturnStatement)
    .flatMap((statement) => (statement.expression && functionAround(statement) === fn ? [statement.expression] : []));
}

/** The one expression that a function consists of, if that is all it has. */
export function soleExpressionOf({ body }: Fn): ts.Node | undefined {
  let only: ts.Node | undefined = body;
  if (ts.isBlock(body)) {
    const [first, second] = body.statements;
    only =
      first && !second && (ts.isReturnStatement(first) || ts.isExpressionStatement(first))
        ? first.expression
        : undefined;
  }
  return only && bare(ts.isAwaitExpression(only) ? only.expression : only);
}

/** The function that a declaration stands for: itself, or its initial value. */
export function functionIn(declaration: ts.Node | undefined): Fn | undefined {
  if (!declaration || isFunction(declaration)) return declaration;
  const { initializer } = declaration as { initializer?: ts.Node };
  const value = initializer && !ts.isParameter(declaration) ? bare(initializer) : undefined;
  return isFunction(value) ? value : undefined;
}

export type Field = ts.PropertyDeclaration | ts.ParameterDeclaration;

export function fieldsOf(owner: ts.ClassLikeDeclaration): Field[] {
  return owner.members.flatMap((member): Field[] => {
    if (ts.isConstructorDeclaration(member))
      return member.parameters.filter((p) => ts.isParameterPropertyDeclaration(p, member));
    return ts.isPropertyDeclaration(member) && !isStatic(member) && !functionIn(member) ? [member] : [];
  });
}

/** Instance methods, with arrow functions in fields among them. */
export function methodsOf(owner: ts.ClassLikeDeclaration): { member: ts.ClassElement; fn: Fn }[] {
  return owner.members.flatMap((member) => {
    const fn = functionIn(member);
    return fn && !ts.isConstructorDeclaration(member) && !isStatic(member) ? [{ member, fn }] : [];
  });
}

/** The fields that the constructor fills with a function, as in `this.create = () => …`. */
export function assignedMethodsOf(owner: ts.ClassLikeDeclaration): { member: Field; fn: Fn }[] {
  const assignments = owner.members
    .filter(ts.isConstructorDeclaration)
    .flatMap((each) => nodesIn(each).filter(isAssignment));
  return assignments.flatMap(({ left, right }) => {
    if (!ts.isPropertyAccessExpression(left) || !isThis(left.expression)) return [];
    const member = fieldsOf(owner).find((field) => nameOf(field) === left.name.text);
    const fn = bare(right);
    return member && isFunction(fn) ? [{ member, fn }] : [];
  });
}

/** The node's text on one short line, to quote in a message. */
export function quote(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, " ");
  return text.length > 50 ? `${text.slice(0, 49)}…` : text;
}

/** What a member of an object literal holds. A method holds itself. */
export function valueOf(property: ts.ObjectLiteralElementLike): ts.Node {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  return ts.isShorthandPropertyAssignment(property) ? property.name : property;
}

/** The call or `new` that runs the expression. */
export function callOf(callee: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  const node = wrapped(callee);
  return isCallOrNew(node.parent) && node.parent.expression === node ? node.parent : undefined;
}

export function isCallOrNew(node: ts.Node): node is ts.CallExpression | ts.NewExpression {
  return ts.isCallExpression(node) || ts.isNewExpression(node);
}

export function hasOperator(node: ts.Node, ...operators: string[]): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && operators.includes(ts.tokenToString(node.operatorToken.kind) ?? "");
}

/** What decides which way the node branches, if it does. */
export function conditionOf(node: ts.Node): ts.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isWhileStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node)) return node.condition;
  return hasOperator(node, "&&", "||") ? node.left : undefined;
}
