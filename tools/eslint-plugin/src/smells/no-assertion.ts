import { createRequire } from "node:module";
import type { ESLint, Rule } from "eslint";
import { type Code, codeOf } from "../code/code.js";
import { nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { type Finding, locationOf, type RedbarRule } from "../rule.js";
import { assertionsOf } from "../specs/assertions.js";
import { testsIn } from "../specs/tests.js";

const ADVICE = "so it stays green whatever the code does. State the result, or the message to a peer, that you expect.";

/**
 * Vitest's `expect-expect`, which looks for a call named `expect` in the test itself, with two corrections: a test may
 * assert through a helper or testkit, and an `expect` that cannot fail asserts nothing.
 */
export const noAssertion: RedbarRule = {
  find: idleTests,
  meta: {
    type: "suggestion",
    docs: { description: "End each test with something that can fail" },
    messages: {
      missing: `This test asserts nothing, ${ADVICE}`,
      hollow: `This test's \`expect\` has no matcher, or never looks at the code, ${ADVICE}`,
    },
    schema: [],
  },
  create(context) {
    const code = codeOf(context);
    const idle = idleTests(code);
    // Loading Vitest's plugin takes longer than all our rules together, and most specs give it nothing to find.
    if (idle.length === 0) return {};
    const report = ({ at, messageId }: Finding): void => context.report({ loc: locationOf(code, at), messageId });
    idle.filter(({ messageId }) => messageId === "hollow").forEach(report);
    return expectExpect(context, (start) =>
      idle.filter(({ at, messageId }) => messageId === "missing" && at.getStart() === start).forEach(report),
    );
  },
};

function idleTests(code: Code): Finding[] {
  return testsIn(code)
    .filter((test) => assertionsOf(code, test).length === 0)
    .map(({ call, fn }) => {
      const isHollow = nodesIn(fn).some((node) => ts.isIdentifier(node) && node.text.startsWith("expect"));
      return { at: call.expression, messageId: isHollow ? "hollow" : "missing" };
    });
}

function expectExpect(context: Rule.RuleContext, onTestAt: (start?: number) => void): Rule.RuleListener {
  const { rules } = createRequire(import.meta.url)("@vitest/eslint-plugin") as ESLint.Plugin;
  const borrowed = Object.create(context, {
    options: { value: [{ assertFunctionNames: ["expect"] }] },
    report: { value: ({ node }: { node: Rule.Node }) => onTestAt(node.range?.[0]) },
  }) as Rule.RuleContext;
  return (rules?.["expect-expect"] as Rule.RuleModule).create(borrowed);
}
