import type { Code } from "../code/code.js";
import { originOf } from "../code/origins.js";
import { isCallOrNew, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { type Certainty, defineRule } from "../rule.js";
import { asserts } from "../specs/assertions.js";
import { expectationOf, expectationOver } from "../specs/expectations.js";
import { isUnderTest } from "../specs/internals.js";
import { allTests, type Block, helperNamedBy, isRepeated, reachOf, testsIn } from "../specs/tests.js";

/** A table or a property stands for several tests. */
const TESTS_IN_A_TABLE = 4;

export const noGiantTest = defineRule({
  description: "State one behaviour in each test",
  messages: {
    giant:
      "This test checks many behaviours at once. Its title can't say what they are, and the first failure hides the others. Write one test for each behaviour, and name it after that behaviour. For many cases of one behaviour, use `it.each`.",
  },
  *find(code) {
    for (const test of testsIn(code)) {
      const certainty = certaintyAbout(code, test);
      if (certainty) yield { at: test.call.expression, messageId: "giant", certainty };
    }
  },
});

/** One long test among many short ones may be a long story. A spec that is only long tests has not been split up. */
function certaintyAbout(code: Code, test: Block): Certainty | undefined {
  const checks = checksIn(code, test.fn);
  const spec = allTests(code);
  const size = spec.reduce((sum, each) => sum + (isRepeated(code, each) ? TESTS_IN_A_TABLE : 1), 0);
  if (size === 1 && (checks.length >= 5 || callsToCodeIn(code, test) >= 8)) return "certain";
  if (checks.length < 8) return undefined;
  const average = spec.flatMap(({ fn }) => checksIn(code, fn)).length / spec.length;
  const topics = new Set(checks.map((check) => topicOf(code, check))).size;
  if (size === 2 || (average >= 7 && topics >= 3) || (checks.length >= 20 && topics >= 6)) return "certain";
  return checks.length >= 12 && topics >= 6 ? "likely" : undefined;
}

/**
 * The assertions that a test makes. A helper that it calls once is part of it, and one that it calls again and again
 * is an assertion of its own. Results that are gathered into one `expect([…])` count one by one.
 */
function checksIn(code: Code, root: ts.Node, callers: ts.Node[] = []): ts.Node[] {
  const calls = nodesIn(root).filter(ts.isCallExpression);
  return nodesIn(root).flatMap((node) => {
    if (asserts(code, node)) return resultsGatheredBy(code, node) ?? [node];
    const helper = ts.isCallExpression(node) ? helperNamedBy(code, node.expression) : undefined;
    if (!helper || callers.includes(helper) || !reachOf(code, helper).some((each) => asserts(code, each))) return [];
    const isCalledOnce = calls.filter((call) => helperNamedBy(code, call.expression) === helper).length === 1;
    return isCalledOnce && helper.parameters.length === 0 ? checksIn(code, helper, [...callers, helper]) : [node];
  });
}

function resultsGatheredBy(code: Code, assertion: ts.Node): ts.Node[] | undefined {
  const [subject] = expectationOf(code, assertion)?.subjects ?? [];
  const whole = subject && originOf(code, subject);
  const parts: readonly ts.Node[] =
    whole && ts.isArrayLiteralExpression(whole)
      ? whole.elements
      : whole && ts.isObjectLiteralExpression(whole)
        ? whole.properties
        : [];
  const results = parts.filter((part) => nodesIn(part).some(ts.isCallExpression));
  return results.length > 1 ? results : undefined;
}

function callsToCodeIn(code: Code, { fn }: Block): number {
  return reachOf(code, fn).filter(
    (node) => isCallOrNew(node) && isUnderTest(code, node.expression) && !expectationOver(code, node),
  ).length;
}

/** What a check looks at, without the values: cases of one behaviour have one topic. */
function topicOf(code: Code, check: ts.Node): string {
  const subject = expectationOf(code, check)?.subjects[0] ?? check;
  const names = nodesIn(subject).flatMap((node) =>
    ts.isPropertyAccessExpression(node)
      ? node.name.text
      : isCallOrNew(node) && ts.isIdentifier(node.expression)
        ? node.expression.text
        : [],
  );
  return names.length > 0 ? [...new Set(names)].join() : subject.getText();
}
