import type { Code } from "../code/code.js";
import { declarationOf } from "../code/origins.js";
import { contains, functionAround, isAssignment, nodesIn, quote } from "../code/syntax.js";
import { ThirdParties } from "../code/third-parties.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noRetryInAdapter = defineDesignRule<{ thirdParties: string[] }>({
  description: "Keep retrying out of the code that calls a third party",
  options: { thirdParties: names },
  messages: {
    retries:
      "This loop repeats `{{call}}` until it works. How often to try is your rule, not the third party's, and here it must be written again for each of them. Let this code try once, and retry in one place, through a role.",
  },
  *find(code, { thirdParties }) {
    const parties = new ThirdParties(code, thirdParties);
    const isOutgoing = ({ expression }: ts.CallExpression): boolean =>
      ts.isPropertyAccessExpression(expression) &&
      parties.usesIn(expression).length > parties.usesIn(expression.expression).length;
    for (const loop of nodesIn(code.file).filter((node) => ts.isIterationStatement(node, false))) {
      const calls = nodesIn(loop).filter(ts.isCallExpression).filter(isOutgoing);
      const call = calls.findLast((each) => isLeftAfter(loop, each) || decidesCondition(code, loop, each));
      if (call)
        yield { at: loop.getFirstToken() ?? loop, messageId: "retries", data: { call: quote(call.expression) } };
    }
  },
});

/** A loop over pages or items runs to its end. One that retries is left as soon as the call has worked. */
function isLeftAfter(loop: ts.IterationStatement, call: ts.Node): boolean {
  const leaves = (node: ts.Node): boolean =>
    (ts.isReturnStatement(node) || ts.isBreakStatement(node)) && functionAround(node) === functionAround(loop);
  return contains(loop.statement, call) && nodesIn(loop).some((node) => leaves(node) && node.end >= call.end);
}

/** The call stands in the loop's condition, or its answer is kept in a variable that the condition reads. */
function decidesCondition(code: Code, loop: ts.IterationStatement, call: ts.Node): boolean {
  const isWhile = ts.isWhileStatement(loop) || ts.isDoStatement(loop);
  const condition = isWhile ? loop.expression : ts.isForStatement(loop) ? loop.condition : undefined;
  if (!condition) return false;
  const assignment = ts.findAncestor(call, isAssignment);
  const answer = assignment && declarationOf(code, assignment.left);
  return nodesIn(condition).some((node) => node === call || (answer && declarationOf(code, node) === answer));
}
