import type { Expression, Statement } from "typescript";
import { replace } from "./change.js";
import type { Operator, Types } from "./operator.js";
import { commandAt } from "./reading/command.js";
import { Footprint } from "./reading/footprint.js";
import {
  assigns,
  continuesLine,
  functionAround,
  isInlineFunction,
  isListed,
  nextStatement,
  quoted,
} from "./reading/syntax.js";
import { ts } from "./typescript.js";

export const callRemoval: Operator = {
  name: "CallRemoval",
  mutate(node, types) {
    const command = commandAt(node, types);
    if (!command || !new Footprint(command, types).matters()) return [];
    const { call, expression, statement, returned } = command;
    const description = `${quoted(call)} is never called`;
    const doubtful = assigns(call) || (returned && decidesReturnType(expression, types));
    if (statement) return [{ at: statement, changes: [replace(statement, gapFor(statement))], description, doubtful }];
    const isPromise = returned && types.checker.getTypeAtLocation(expression).getNonNullableType().getProperty("then");
    const changes = [replace(expression, isPromise ? "Promise.resolve()" : "undefined")];
    return [{ at: expression, changes, description, doubtful }];
  },
};

/** What is left of a statement that is taken out. */
export function gapFor(statement: Statement): string {
  if (!isListed(statement)) return "{}";
  const next = nextStatement(statement);
  return next && continuesLine(next) ? ";" : "";
}

function decidesReturnType(expression: Expression, { checker }: Types): boolean {
  const owner = functionAround(expression);
  if (!owner || owner.type) return false;
  return !(isInlineFunction(owner) && ts.isExpression(owner) && checker.getContextualType(owner));
}
