import type { CatchClause, IterationStatement } from "typescript";
import { replace, spanOf } from "./change.js";
import type { Mutation, Operator } from "./operator.js";
import { isForEach, leaving, loopAround, nameOfLoop, narrowsWhatFollows } from "./reading/loops.js";
import { freshName, functionAround, isInlineFunction } from "./reading/syntax.js";
import { ts } from "./typescript.js";

export const stopOnError: Operator = {
  name: "StopOnError",
  mutate(node) {
    if (!ts.isCatchClause(node)) return [];
    const loop = loopAround(node);
    return loop ? inLoop(node, loop) : inForEach(node);
  },
};

function inLoop(clause: CatchClause, loop: IterationStatement): Mutation[] {
  const changes = leaving(loop, clause.block);
  if (changes.length === 0) return [];
  const description = `${nameOfLoop(loop)} gives up after a failure`;
  return [{ at: clause, changes, description, doubtful: narrowsWhatFollows(loop) }];
}

/** A `forEach` can't be left, so its later rounds do nothing. An async callback has begun them all already. */
function inForEach(clause: CatchClause): Mutation[] {
  const callback = functionAround(clause);
  if (!callback || !isInlineFunction(callback) || ts.getCombinedModifierFlags(callback) & ts.ModifierFlags.Async)
    return [];
  const call = callback.parent;
  const body = ts.findAncestor(clause, ({ parent }) => parent === callback);
  if (!body || !isForEach(call) || !ts.isExpressionStatement(call.parent)) return [];
  if (clause.block.statements.some(ts.isThrowStatement)) return [];

  const stopped = freshName("stopped", call);
  const { start, end } = spanOf(call);
  const [inBody, inCatch] = [body.getStart() + 1, clause.block.getStart() + 1];
  const change = replace(
    call.parent,
    `{ let ${stopped} = false; `,
    { start, end: inBody },
    ` if (${stopped}) return;`,
    { start: inBody, end: inCatch },
    ` ${stopped} = true;`,
    { start: inCatch, end },
    "; }",
  );
  return [{ at: clause, changes: [change], description: `${nameOfLoop(call)} gives up after a failure` }];
}
