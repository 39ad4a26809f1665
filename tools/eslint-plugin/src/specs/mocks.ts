import type { Code } from "../code/code.js";
import { accessOf, originOf, pathOf } from "../code/origins.js";
import { bare, valueOf, wrapped } from "../code/syntax.js";
import { ts } from "../code/typescript.js";

/** What a call does with Vitest's or Jest's mocking: `fn`, `spyOn`, `mock` and so on. */
export function mockingVerbOf(code: Code, node: ts.Node): string | undefined {
  const path = ts.isCallExpression(node) ? pathOf(code, node.expression) : undefined;
  return /^(?:vi|vitest|jest)\.(\w+)$/.exec(path ?? "")?.[1];
}

export function isRoleMock(code: Code, node: ts.Node): boolean {
  return ts.isCallExpression(node) && /^mock(Deep)?$/.test(pathOf(code, node.expression) ?? "");
}

/** A stand-in from `Any.role`, which can be neither stubbed nor verified. */
export function isDummy(code: Code, node: ts.Node): boolean {
  return ts.isCallExpression(node) && pathOf(code, node.expression) === "Any.role";
}

/** The mock function behind `spy.calledWith(1).mockReturnValue(2)`. */
export function unconfigured(node: ts.Node): ts.Node {
  const value = bare(node);
  const step = ts.isCallExpression(value) ? accessOf(bare(value.expression)) : undefined;
  return step && /^(mock[A-Z]|calledWith$)/.test(step.name) ? unconfigured(step.receiver) : value;
}

/** The whole of `spy.calledWith(1).mockReturnValue(2)`, given `spy`. */
export function configured(node: ts.Node): ts.Node {
  const value = wrapped(node);
  const call = value.parent.parent;
  const goesOn = accessOf(value.parent) && ts.isCallExpression(call) && unconfigured(call) === unconfigured(value);
  return goesOn ? configured(call) : value;
}

/** It makes a mock: `mock<Role>()`, an object of `vi.fn()`s, or a `vi.fn()` on its own. */
export function isMock(code: Code, node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) {
    return node.properties.some((property) => mockingVerbOf(code, unconfigured(valueOf(property))) === "fn");
  }
  if (mockingVerbOf(code, node) === "fn") return !ts.isPropertyAssignment(configured(node).parent);
  return isRoleMock(code, node);
}

export interface Spying {
  object: ts.Expression;
  member: string;
}

export function spyingOf(code: Code, node: ts.Node): Spying | undefined {
  if (!ts.isCallExpression(node) || mockingVerbOf(code, node) !== "spyOn") return undefined;
  const [object, key] = node.arguments;
  const member = key && originOf(code, key);
  return object && member && { object, member: ts.isStringLiteralLike(member) ? member.text : member.getText() };
}

/** The name of the module that `vi.mock` replaces. */
export function moduleMockedBy(code: Code, node: ts.Node): string | undefined {
  if (!ts.isCallExpression(node) || !/^(mock|doMock)$/.test(mockingVerbOf(code, node) ?? "")) return undefined;
  const [first] = node.arguments;
  const name = first && ts.isCallExpression(first) ? first.arguments[0] : first;
  return name && ts.isStringLiteralLike(name) ? name.text : undefined;
}

/** The type that a mock or a hand-written object stands in for. */
export function imitatedBy({ checker }: Code, node: ts.Node): ts.Type | undefined {
  const [named] = (ts.isCallExpression(node) && node.typeArguments) || [];
  if (named) return checker.getTypeFromTypeNode(named);
  const outer = wrapped(node);
  const isUncast = outer === node || (ts.isParenthesizedExpression(outer) && outer.expression === node);
  const type = isUncast ? checker.getContextualType(node as ts.Expression) : checker.getTypeAtLocation(outer);
  return type && !(type.flags & ts.TypeFlags.Unknown) ? checker.getNonNullableType(type) : undefined;
}
