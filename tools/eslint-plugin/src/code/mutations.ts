import type { Code } from "./code.js";
import { kindOf, typeOf } from "./kinds.js";
import { messageOf } from "./messages.js";
import { pathOf } from "./origins.js";
import { isWritten } from "./syntax.js";
import { ts } from "./typescript.js";

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set([A-Z]\w*)?)$/;
const WRITERS = ["Object.assign", "Object.defineProperty", "Reflect.set"];

/** The object that a node changes: by writing to a property, or through a method of a built-in collection or date. */
export function mutatedBy(code: Code, node: ts.Node): ts.Node | undefined {
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    return isWritten(node) ? node.expression : undefined;
  }
  if (!ts.isCallExpression(node)) return undefined;
  if (WRITERS.includes(pathOf(code, node.expression) ?? "")) return node.arguments[0];
  const call = messageOf(code, node);
  if (!call || !MUTATORS.test(call.name)) return undefined;
  return ["foreign", "plain"].includes(kindOf(code, typeOf(code, call.receiver))) ? call.receiver : undefined;
}
