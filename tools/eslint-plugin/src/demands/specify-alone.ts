import type { Code } from "../code/code.js";
import { classOf, isPeer, typeOf } from "../code/kinds.js";
import { sourcesOf } from "../code/sources.js";
import { ts } from "../code/typescript.js";
import { defineRule, names } from "../rule.js";
import { creationsOf } from "../specs/creations.js";
import { isTestCode } from "../specs/tests.js";

export const specifyAlone = defineRule<{ types: string[] }>({
  description: "Specify a class with mocks or fakes of its peers",
  options: { types: names },
  messages: {
    entangled:
      "Every `{{type}}` in the spec gets real peers. So its tests also fail when a peer has a bug, and they don't show that it works with any other object of that role. Specify it with mocks, or with fakes of your own.",
  },
  *find(code, { types = [] }) {
    for (const type of types) {
      const creations = creationsOf(code, type);
      const [at] = creations;
      if (at && creations.every((creation) => creation.arguments?.some((each) => isAlwaysReal(code, each))))
        yield { at, messageId: "entangled", data: { type } };
    }
  },
});

function isAlwaysReal(code: Code, argument: ts.Node, depth = 0): boolean {
  return sourcesOf(code, argument).every(({ node }) => {
    if (ts.isArrayLiteralExpression(node) && depth === 0)
      return node.elements.some((element) => isAlwaysReal(code, element, 1));
    const made = ts.isNewExpression(node) && isPeer(code, node) ? classOf(typeOf(code, node)) : undefined;
    return made !== undefined && !isTestCode(code, made);
  });
}
