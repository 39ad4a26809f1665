import type { Code } from "../code/code.js";
import { partsOf, typeOf } from "../code/kinds.js";
import { pathOf } from "../code/origins.js";
import { nodesIn, quote } from "../code/syntax.js";
import { ThirdParties } from "../code/third-parties.js";
import { ts } from "../code/typescript.js";
import { unitsOf } from "../code/units.js";
import { defineDesignRule, names } from "../rule.js";

export const noTextHandlingInAdapter = defineDesignRule<{ thirdParties: string[] }>({
  description: "Parse and format text apart from the code that uses a third party",
  options: { thirdParties: names },
  messages: {
    mixed:
      "`{{unit}}` uses a third party, and also parses or formats text: `{{code}}`. So a new form of the text means a change here, or a copy. Give the text to a class or function that knows no third party.",
  },
  *find(code, { thirdParties }) {
    const parties = new ThirdParties(code, thirdParties);
    for (const { node, name } of unitsOf(code.file)) {
      const at = nodesIn(node).find((each) => handlesText(code, each));
      if (at && parties.usesIn(node).length > 0)
        yield { at, messageId: "mixed", data: { unit: name, code: quote(at) } };
    }
  },
});

function handlesText(code: Code, node: ts.Node): boolean {
  if (!ts.isCallExpression(node)) return false;
  if (/^JSON\.(parse|stringify)$/.test(pathOf(code, node.expression) ?? "")) return true;
  if (!ts.isPropertyAccessExpression(node.expression)) return false;
  const { expression: receiver, name } = node.expression;
  return partsOf(typeOf(code, receiver)).some(
    (type) =>
      isString(type) ||
      type.getSymbol()?.name === "RegExp" ||
      (name.text === "join" && code.checker.isArrayLikeType(type)) ||
      (name.text === "toFixed" && (type.flags & ts.TypeFlags.NumberLike) !== 0),
  );
}

function isString(type: ts.Type): boolean {
  return type.isIntersection() ? type.types.some(isString) : (type.flags & ts.TypeFlags.StringLike) !== 0;
}
