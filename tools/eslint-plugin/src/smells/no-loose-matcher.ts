import type { Code } from "../code/code.js";
import { importOf, pathOf } from "../code/origins.js";
import { nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule, type Finding, flag } from "../rule.js";
import { assertionsOf } from "../specs/assertions.js";
import { type Expectation, expectationOver, expectationsAmong, isAboutCalls } from "../specs/expectations.js";
import { areSame, signatureOf, targetOf } from "../specs/targets.js";
import { type Block, reachOf, testsUsing } from "../specs/tests.js";

/** Asymmetric matchers, and the argument with which each tells nothing that the compiler has not. */
const ACCEPTS_ALL: Record<string, RegExp> = {
  "expect.anything": /^$/,
  "expect.any": /^(Object|String|Number|Boolean|BigInt|Array|Date|Uint8Array|Buffer)$/,
  "expect.objectContaining": /^{\s*}$/,
  "expect.arrayContaining": /^\[\s*]$/,
  "expect.stringContaining": /^(""|''|``)$/,
  "expect.stringMatching": /^(["'/])\^?(\.[*+]?)?\$?\1\w*$/,
};

export const noLooseMatcher = defineRule<{ allowInCalls: boolean }>({
  options: { allowInCalls: flag },
  description: "Expect the exact value, never just any value",
  messages: {
    anything:
      "`{{matcher}}` also accepts a wrong value, so the test stays green with that bug. Expect the exact value, computed from the test's inputs.",
    anyArguments:
      "`{{matcher}}` accepts any arguments, so the test stays green when `{{method}}` is sent the wrong ones. Say which you expect, with `toHaveBeenCalledWith`.",
    anyResult:
      "`{{matcher}}` is all that this test asserts, and nearly every wrong result passes it. Expect the exact value, computed from the test's inputs.",
  },
  *find(code, { allowInCalls }) {
    for (const call of nodesIn(code.file).filter(ts.isCallExpression)) {
      if (!acceptsAll(code, call)) continue;
      const expectation = expectationOver(code, call);
      const isArgument =
        !expectation ||
        expectation.isConversation ||
        isAboutCalls(expectation) ||
        /\bcalls\b/.test(expectation.subjects[0]?.getText() ?? "");
      // Under `not`, the looser the matcher, the stricter the test.
      if (!expectation?.negated && !(allowInCalls && isArgument))
        yield { at: call, messageId: "anything", data: { matcher: quote(call) } };
    }
    for (const test of testsUsing(code)) yield* vagueExpectations(code, test);
  },
});

function acceptsAll(code: Code, call: ts.CallExpression): boolean {
  const path = pathOf(code, call.expression) ?? "";
  if (importOf(code, call.expression)?.from.endsWith("-mock-extended"))
    return /^(any(?!Function)|not(Null|Undefined|Empty))/.test(path);
  return path.startsWith("expect.") && ACCEPTS_ALL[path]?.test(call.arguments[0]?.getText() ?? "") === true;
}

function* vagueExpectations(code: Code, test: Block): Iterable<Finding> {
  const expectations = expectationsAmong(code, reachOf(code, test.fn));
  const vague = expectations.filter((each) => acceptsAnyResult(code, each));
  if (vague.length > 0 && vague.length === assertionsOf(code, test).length) {
    for (const { node, matcher, negated } of vague)
      yield { at: node, messageId: "anyResult", data: { matcher: negated ? `not.${matcher}` : matcher } };
  }
  for (const { node, matcher, negated, subjects } of expectations) {
    const [method] = subjects;
    if (!method || negated || !/^(toHaveBeenCalled|toBeCalled)$/.test(matcher) || !takesArguments(code, method))
      continue;
    const isPinned = expectations.some(
      (other) =>
        other.matcher.endsWith("With") &&
        other.subjects.some((each) => areSame(targetOf(code, each), targetOf(code, method))),
    );
    if (!isPinned) yield { at: node, messageId: "anyArguments", data: { matcher, method: quote(method) } };
  }
}

function acceptsAnyResult({ checker }: Code, { matcher, negated, subjects: [subject] }: Expectation): boolean {
  if (negated) return /^toBe(Undefined|Null)$/.test(matcher);
  if (matcher !== "toBeTruthy" || !subject) return matcher === "toBeDefined";
  return !(checker.getTypeAtLocation(subject).flags & (ts.TypeFlags.BooleanLike | ts.TypeFlags.Any));
}

/** A bare `vi.fn()` takes `...args`, which says nothing, and a test cannot foresee an error that the system raises. */
function takesArguments(code: Code, method: ts.Node): boolean {
  const parameters = signatureOf(code, method)?.getDeclaration()?.parameters ?? [];
  return parameters.some(
    ({ dotDotDotToken, type }) => !dotDotDotToken && !/^(unknown|Error)$/.test(type?.getText() ?? ""),
  );
}
