import type { Code } from "../code/code.js";
import { accessOf, originOf, pathOf } from "../code/origins.js";
import { quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { assertionsOf } from "../specs/assertions.js";
import { expectationOf } from "../specs/expectations.js";
import { isUnderTest } from "../specs/internals.js";
import { reachOf, testsUsing } from "../specs/tests.js";

export const noWeakTest = defineRule({
  description: "Leave no test that stays green when its own rule is broken",
  messages: {
    anyError:
      "This test accepts any error, even a `TypeError` from a typing mistake. Name the error that you expect, as in `toThrow(RangeError)`.",
    emptyLoop:
      "This test asserts only inside a loop over `{{list}}`, so it is green when that list is empty. Compare the whole list with `toEqual`.",
  },
  *find(code) {
    for (const test of testsUsing(code)) {
      const assertions = assertionsOf(code, test);
      const [at] = assertions;
      if (!at) continue;
      if (assertions.every((each) => acceptsAnyError(code, each))) yield { at, messageId: "anyError" };

      const [list, ...others] = assertions.map((each) => resultLoopedOver(code, each));
      if (list && others.every(Boolean) && !reachOf(code, test.fn).some((node) => countsAssertions(code, node)))
        yield { at, messageId: "emptyLoop", data: { list: quote(list) } };
    }
  },
});

function acceptsAnyError(code: Code, assertion: ts.Node): boolean {
  const expectation = expectationOf(code, assertion);
  if (!expectation || expectation.negated || !/^toThrow(Error)?$/.test(expectation.matcher)) return false;
  return expectation.args.every((expected) => expected.getText() === "Error");
}

/** The list from the code under test that decides how often the assertion runs. */
function resultLoopedOver(code: Code, assertion: ts.Node): ts.Node | undefined {
  const loop = ts.findAncestor(assertion, (node) => {
    const list = listOf(node);
    const origin = list && originOf(code, list);
    return origin !== undefined && ts.isCallExpression(origin) && isUnderTest(code, origin.expression);
  });
  return loop && listOf(loop);
}

function listOf(loop: ts.Node): ts.Node | undefined {
  if (ts.isForOfStatement(loop)) return loop.expression;
  const access = ts.isCallExpression(loop) ? accessOf(loop.expression) : undefined;
  return access?.name === "forEach" ? access.receiver : undefined;
}

function countsAssertions(code: Code, node: ts.Node): boolean {
  return ts.isCallExpression(node) && /^expect\.(assertions|hasAssertions)$/.test(pathOf(code, node.expression) ?? "");
}
