import type { Code } from "../code/code.js";
import { declarationOf, pathOf } from "../code/origins.js";
import { nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { certainIf, defineRule } from "../rule.js";
import { assertionsOf } from "../specs/assertions.js";
import { opensExpectation } from "../specs/expectations.js";
import { type Block, hooksIn, reachOf, setUpOf, testsIn, wordsOf } from "../specs/tests.js";

const ADVICE = "so it stays green whatever the code does. State the result, or the message to a peer, that you expect.";

export const noAssertion = defineRule({
  description: "End each test with something that can fail",
  messages: {
    missing: `This test asserts nothing, ${ADVICE} If the point is that nothing is thrown, say so with \`expect(() => …).not.toThrow()\`.`,
    hollow: `This test's \`expect\` has no matcher, or never looks at the code, ${ADVICE}`,
  },
  *find(code) {
    for (const test of testsIn(code)) {
      if (assertionsOf(code, test).length > 0 || isTypeTest(code, test)) continue;
      const isHollow = nodesIn(test.fn.body).some((node) => ts.isIdentifier(node) && node.text.startsWith("expect"));
      const certainty = certainIf(!mayFailUnseen(code, test));
      yield { at: test.call.expression, messageId: isHollow ? "hollow" : "missing", certainty };
    }
  },
});

/** It fails by not compiling. */
function isTypeTest({ file }: Code, { fn }: Block): boolean {
  const statesType = (node: ts.Node): boolean =>
    ts.isSatisfiesExpression(node) || (ts.isVariableDeclaration(node) && node.type !== undefined);
  return /\.types\.|-d\.ts$/.test(file.fileName) && nodesIn(fn).some(statesType);
}

/** It does not run, leaves the assertion to a hook or to a function that it is given, or waits for an event. */
function mayFailUnseen(code: Code, test: Block): boolean {
  const isOutOfSight = (node: ts.Node): boolean => {
    if (ts.isNewExpression(node))
      return ts.isAwaitExpression(node.parent) && pathOf(code, node.expression) === "Promise";
    if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression) || opensExpectation(code, node)) return false;
    const callee = declarationOf(code, node.expression);
    return callee !== undefined && (ts.isParameter(callee) || ts.isBindingElement(callee));
  };
  return (
    wordsOf(code, test.call.expression).some((word) => word === "skip" || word === "fails") ||
    [...setUpOf(code, test), ...hooksIn(code, "after")].some((hook) => assertionsOf(code, hook).length > 0) ||
    reachOf(code, test.fn).some(isOutOfSight)
  );
}
