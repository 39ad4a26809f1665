import { type Change, replace } from "./change.js";
import type { Operator } from "./operator.js";
import { type Command, commandIn } from "./reading/command.js";
import { Footprint } from "./reading/footprint.js";
import { endsSomething } from "./reading/harmless.js";
import { assigns, continuesLine, nextStatement, quoted, sameCode } from "./reading/syntax.js";

export const callOrder: Operator = {
  name: "CallOrder",
  mutate(node, types) {
    const first = commandIn(node, types);
    const second = first && commandIn(nextStatement(node), types);
    if (!first || !second || sameCode(first.call, second.call)) return [];
    if (endsSomething(first.call) && endsSomething(second.call)) return [];
    if (!new Footprint(first, types).mattersInOrderWith(new Footprint(second, types))) return [];
    return [
      {
        at: node,
        changes: [inPlaceOf(first, second), inPlaceOf(second, first)],
        description: `${quoted(second.call)} comes before ${quoted(first.call)}`,
        doubtful: assigns(first.call) || assigns(second.call),
      },
    ];
  },
};

function inPlaceOf(old: Command, { expression }: Command): Change {
  return replace(old.expression, continuesLine(expression) ? "void " : "", expression);
}
