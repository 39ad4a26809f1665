import type { CallExpression, Expression, NewExpression, Node } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { builtInName, isSymmetricBuiltIn } from "./built-ins.js";
import { calleeOf } from "./callee.js";
import { bare } from "./syntax.js";

/** Whether the callee plainly does the same with these two arguments either way round, as `(a, b) => a * b` does. */
export function isSymmetric(call: CallExpression | NewExpression, one: number, other: number, types: Types): boolean {
  if (isSymmetricBuiltIn(call, types)) return true;
  const callee = calleeOf(call, types);
  const [first, second] = [callee?.parameters[one], callee?.parameters[other]];
  if (!callee || !first || !second || second.dotDotDotToken) return false;
  if (!ts.isIdentifier(first.name) || !ts.isIdentifier(second.name)) return false;
  const exchanged = new Map([
    [first.name.text, second.name.text],
    ["arguments", "others"],
    [second.name.text, first.name.text],
  ]);
  return shapeOf(callee.body, new Map(), types) === shapeOf(callee.body, exchanged, types);
}

/** The code in a form that is the same however the operands of `*`, `===` or `Math.max` are ordered. */
function shapeOf(node: Node, renamed: ReadonlyMap<string, string>, types: Types): string {
  const shape = (inner: Node): string => shapeOf(inner, renamed, types);
  if (ts.isParenthesizedExpression(node)) return shape(node.expression);
  if (ts.isIdentifier(node)) return renamed.get(node.text) ?? node.text;
  if (ts.isShorthandPropertyAssignment(node)) return `${node.name.text}:${shape(node.name)}`;
  if (ts.isPropertyAssignment(node) && ts.isIdentifier(node.name))
    return `${node.name.text}:${shape(node.initializer)}`;
  if (ts.isPropertyAccessExpression(node)) return `${shape(node.expression)}.${node.name.text}`;
  if (ts.isBinaryExpression(node) && commutes(node.operatorToken.getText(), node, types)) {
    return `${node.operatorToken.getText()}(${[node.left, node.right].map(shape).sort().join()})`;
  }
  if (ts.isCallExpression(node)) {
    const given = node.arguments.map(shape);
    if (isSymmetricBuiltIn(node, types)) given.sort();
    if (builtInName(node, types) === "Math.abs") return `abs(${distanceShape(node.arguments, shape)})`;
    return `${shape(node.expression)}(${given.join()})`;
  }
  const parts: string[] = [];
  ts.forEachChild(node, (child) => void parts.push(shape(child)));
  const { operator = "" } = node as { operator?: number };
  return parts.length > 0 ? `${node.kind}/${operator}(${parts.join()})` : node.getText();
}

function distanceShape(given: readonly Expression[], shape: (node: Node) => string): string {
  const terms = given.map(bare).flatMap((node) => {
    const isDifference = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.MinusToken;
    return isDifference ? [node.left, node.right] : [node];
  });
  return terms.map(shape).sort().join();
}

function commutes(operator: string, node: Node, { checker }: Types): boolean {
  const { flags } = checker.getTypeAtLocation(node);
  if (operator === "+") return (flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) !== 0;
  if (operator === "&&" || operator === "||") return (flags & ts.TypeFlags.BooleanLike) !== 0;
  return /^([*&|^]|[!=]==?)$/.test(operator);
}
