import { type Change, replace } from "./change.js";
import type { Operator } from "./operator.js";
import { calleeOf, runsOnce } from "./reading/callee.js";
import { type Command, commandAt } from "./reading/command.js";
import { Footprint } from "./reading/footprint.js";
import { isHarmlessTwice } from "./reading/harmless.js";
import { isListed, quoted } from "./reading/syntax.js";

export const callRepeat: Operator = {
  name: "CallRepeat",
  mutate(node, types) {
    const command = commandAt(node, types);
    if (!command || isHarmlessTwice(command.call, types) || !new Footprint(command, types).mattersTwice()) return [];
    const callee = calleeOf(command.call, types);
    if (callee && runsOnce(callee)) return [];
    const description = `${quoted(command.call)} is called twice`;
    return [{ at: command.expression, changes: [twice(command)], description }];
  },
};

function twice({ expression, statement }: Command): Change {
  if (!statement) return replace(expression, "(", expression, ", ", expression, ")");
  const both = [expression, "; ", expression, ";"];
  return isListed(statement) ? replace(statement, ...both) : replace(statement, "{ ", ...both, " }");
}
