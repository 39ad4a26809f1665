import type { CallExpression, Expression } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";
import { effectOfBuiltIn } from "./built-ins.js";
import { bare, functionAround } from "./syntax.js";
import { symbolOf } from "./types.js";

/** Functions that end something, by their usual names. Types can't tell them from a listener. */
const ending = /^_?(resolve|reject|unsub|unreg|unlisten|unwatch|dispose|teardown|cleanup)/i;
const diagnostic = /^console\.(time|group|count|trace|debug|profile)/;

/** A call such as `resolve(value)` or `unsubscribe()`. One with a receiver is a message, whatever its name. */
export function endsSomething({ expression }: CallExpression): boolean {
  const callee = bare(expression);
  return ts.isIdentifier(callee) && ending.test(callee.text);
}

/** No test should have to count this call: it is no message to a collaborator. */
export function isHarmlessTwice(call: CallExpression, types: Types): boolean {
  const callee = call.expression.getText();
  if (endsSomething(call) || callee === "process.exit" || diagnostic.test(callee)) return true;
  return (
    /\.(push|unshift)$/.test(callee) && effectOfBuiltIn(call, types) === "grows" && isLocal(call.expression, types)
  );
}

/** Whether it is reached through a variable of the function that uses it. */
function isLocal(node: Expression, types: Types): boolean {
  const part = bare(node);
  if (ts.isPropertyAccessExpression(part) || ts.isElementAccessExpression(part) || ts.isCallExpression(part))
    return isLocal(part.expression, types);
  const declaration = ts.isIdentifier(part) ? symbolOf(part, types.checker)?.valueDeclaration : undefined;
  const owner = declaration && ts.isVariableDeclaration(declaration) ? functionAround(declaration) : undefined;
  return owner !== undefined && owner === functionAround(part);
}
