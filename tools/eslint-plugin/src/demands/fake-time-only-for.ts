import type { Code } from "../code/code.js";
import { classOf, typeNameOf, typeOf } from "../code/kinds.js";
import { accessOf } from "../code/origins.js";
import { ts } from "../code/typescript.js";
import { defineRule, names } from "../rule.js";
import { isRealObject } from "../specs/internals.js";
import { mockingVerbOf, spyingOf } from "../specs/mocks.js";
import { runOf, testsIn } from "../specs/tests.js";

export const fakeTimeOnlyFor = defineRule<{ types: string[] }>({
  description: "Replace the machine's time only in the tests of its adapter",
  options: { types: names },
  messages: {
    faked:
      "This test of `{{type}}` changes the machine's time. So it would also pass if `{{type}}` ignored the clock that it is given. Give it a clock that the test sets, and keep fake timers for the test of {{adapters}}.",
  },
  *find(code, { types = [] }) {
    const adapters = types.map((type) => `\`${type}\``).join(" or ") || "the adapter";
    for (const test of testsIn(code)) {
      const run = runOf(code, test);
      if (!run.some((node) => movesTime(code, node))) continue;
      const type = run
        .flatMap((node) =>
          ts.isNewExpression(node) ? node : (ts.isCallExpression(node) && accessOf(node.expression)?.receiver) || [],
        )
        .filter((object) => isRealObject(code, object) && classOf(typeOf(code, object)))
        .map((object) => typeNameOf(code, typeOf(code, object)))
        .find((name) => !types.includes(name));
      if (type) yield { at: test.call.expression, messageId: "faked", data: { type, adapters } };
    }
  },
});

function movesTime(code: Code, node: ts.Node): boolean {
  const verb = mockingVerbOf(code, node) ?? "";
  if (/^(setSystemTime|advanceTimers\w+|run\w+Timers\w*)$/.test(verb)) return true;
  if (verb === "useFakeTimers" || verb === "stubGlobal") return /\b(now|Date)\b/.test(node.getText());
  const spying = spyingOf(code, node);
  return spying !== undefined && [spying.object.getText(), spying.member].includes("Date");
}
