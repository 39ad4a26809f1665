import type { Code } from "../code/code.js";
import { isReference, originOf } from "../code/origins.js";
import { nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { expectationsAmong, isEqualityCheck } from "../specs/expectations.js";
import { helperNamedBy, isTestCode, reachOf } from "../specs/tests.js";

/** One branch may choose between two examples. More make a second implementation. */
const MAX_BRANCHES = 1;

export const useExamples = defineRule({
  description: "Write expected results down, rather than implement the rules again in the spec",
  messages: {
    calculated:
      "`{{expected}}` makes the code's decisions a second time. If you misread a rule, both are wrong in the same way and the test is green. Work the result out from the rules, and write it in the test.",
  },
  *find(code) {
    for (const { args } of expectationsAmong(code, nodesIn(code.file)).filter(isEqualityCheck)) {
      const [at] = args;
      if (at && calculationOf(code, at).filter(isBranch).length > MAX_BRANCHES)
        yield { at, messageId: "calculated", data: { expected: quote(at) } };
    }
  },
});

/** The test code that makes a value, through variables and helpers. */
function calculationOf(code: Code, value: ts.Node): ts.Node[] {
  const nodes = new Set(nodesIn(value));
  for (const node of nodes) {
    if (!isReference(node)) continue;
    const helper = helperNamedBy(code, node);
    const origin = originOf(code, node);
    if (helper) reachOf(code, helper).forEach((each) => nodes.add(each));
    else if (isTestCode(code, origin)) nodesIn(origin).forEach((each) => nodes.add(each));
  }
  return [...nodes];
}

function isBranch(node: ts.Node): boolean {
  return ts.isConditionalExpression(node) || ts.isIfStatement(node) || ts.isCaseClause(node);
}
