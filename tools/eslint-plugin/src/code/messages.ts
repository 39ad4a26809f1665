import type { Code } from "./code.js";
import { isNothing, typeOf } from "./kinds.js";
import { type Access, accessOf, originOf, ownFunctionCalledBy } from "./origins.js";
import { bare, type Fn, functionAround, isWritten, nodesIn, wrapped } from "./syntax.js";
import { ts } from "./typescript.js";

/** A method call, or a read or write of a property. */
export interface Message extends Access {
  /** Missing unless it is a call. */
  args?: readonly ts.Expression[];
}

export function messageOf(code: Code, node: ts.Node): Message | undefined {
  if (ts.isCallExpression(node)) {
    const method = methodIn(code, node.expression);
    return method && { ...method, node, args: node.arguments };
  }
  const access = accessOf(node);
  if (!access) return undefined;
  const { parent } = wrapped(node);
  return ts.isCallExpression(parent) && bare(parent.expression) === node ? undefined : access;
}

/** Sees through `const send = channel.send.bind(channel)`. */
function methodIn(code: Code, callee: ts.Node): Access | undefined {
  const origin = originOf(code, callee);
  const binding = ts.isCallExpression(origin) ? accessOf(origin.expression) : undefined;
  return accessOf(binding?.name === "bind" ? originOf(code, binding.receiver) : origin);
}

export function messagesIn(code: Code, root: ts.Node): Message[] {
  return nodesIn(root).flatMap((node) => messageOf(code, node) ?? []);
}

/** It tells its receiver to do something: a write, or a call whose result is nothing or is dropped. */
export function isCommand(code: Code, { node, args }: Message): boolean {
  if (!args) return isWritten(node);
  const { parent } = wrapped(node);
  if (ts.isExpressionStatement(ts.isAwaitExpression(parent) ? parent.parent : parent)) return true;
  const result = code.checker.getTypeAtLocation(node);
  return isNothing(code.checker.getAwaitedType(result) ?? result);
}

/** The declaration of the method or property that a message is for. */
export function memberOf(code: Code, { receiver, name }: Access): ts.Declaration | undefined {
  return typeOf(code, receiver)
    .getProperties()
    .find((property) => property.name === name)?.declarations?.[0];
}

/** The messages of a function in the order they are sent, with those of its own helpers in their place. */
export function scriptOf(code: Code, fn: Fn, callers: Fn[] = []): Message[] {
  if (callers.includes(fn) || callers.length > 3) return [];
  return nodesIn(fn.body)
    .filter((node) => !isSentLater(node, fn))
    .toSorted((a, b) => a.end - b.end)
    .flatMap((node) => {
      const helper = ts.isCallExpression(node) ? ownFunctionCalledBy(code, node) : undefined;
      return helper ? scriptOf(code, helper, [...callers, fn]) : (messageOf(code, node) ?? []);
    });
}

/** It is in a method of an object that the function only builds. */
function isSentLater(node: ts.Node, fn: Fn): boolean {
  const sender = functionAround(node);
  return sender !== undefined && sender !== fn && isMethodOfLiteral(sender);
}

export function isMethodOfLiteral(fn: Fn): boolean {
  return ts.isMethodDeclaration(fn) || ts.isPropertyAssignment(fn.parent);
}
