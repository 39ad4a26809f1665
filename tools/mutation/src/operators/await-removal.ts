import type { AwaitExpression, Expression } from "typescript";
import { replace } from "./change.js";
import type { Operator, Types } from "./operator.js";
import { isDiscarded } from "./reading/command.js";
import { isWithin, quoted, surroundings } from "./reading/syntax.js";
import { mayBePromise } from "./reading/types.js";
import { ts } from "./typescript.js";

/** Only where the answer is not used: anywhere else the compiler finds this bug. */
export const awaitRemoval: Operator = {
  name: "AwaitRemoval",
  mutate(node, types) {
    if (!ts.isAwaitExpression(node)) return [];
    const discarded = isDiscarded(node) && !ts.isArrowFunction(node.parent);
    if (!(discarded || isReturnedFromTry(node)) || !mayTakeTime(node.expression, types)) return [];
    const changes = [replace(node, discarded ? "void " : "", node.expression)];
    return [{ at: node, changes, description: `${quoted(node.expression)} is not awaited` }];
  },
};

/** Elsewhere `return await` and `return` do the same. */
function isReturnedFromTry(node: AwaitExpression): boolean {
  if (!ts.isReturnStatement(node.parent)) return false;
  return [...surroundings(node)]
    .filter(ts.isTryStatement)
    .some(({ tryBlock, finallyBlock }) => isWithin(node, tryBlock) || (finallyBlock && !isWithin(node, finallyBlock)));
}

function mayTakeTime(awaited: Expression, types: Types): boolean {
  return awaited.getText() !== "Promise.resolve()" && mayBePromise(awaited, types);
}
