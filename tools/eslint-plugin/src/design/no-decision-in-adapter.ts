import { nodesIn, quote } from "../code/syntax.js";
import { ThirdParties } from "../code/third-parties.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noDecisionInAdapter = defineDesignRule<{ thirdParties: string[]; allow: string[] }>({
  description: "Keep decisions out of the files that use a third party's types",
  options: { thirdParties: names, allow: names },
  messages: {
    decides:
      "`{{decision}}` is a decision, in a file that uses a third party's types. A test of it needs the third party, and a new third party means changing it. Move it to a file that knows only your own types, and let this one translate.",
  },
  *find(code, { thirdParties, allow = [] }) {
    const isAllowed = (node: ts.Node): boolean =>
      nodesIn(node).some((each) => ts.isIdentifier(each) && allow.includes(each.text));
    const decisions = nodesIn(code.file).filter((node) => comparesSizes(node) && !isAllowed(node));
    if (decisions.length === 0 || !new ThirdParties(code, thirdParties).areKnown()) return;
    for (const at of decisions) yield { at, messageId: "decides", data: { decision: quote(at) } };
  },
});

/** Counting through a list is no decision, and neither is asking whether it is empty. */
function comparesSizes(node: ts.Node): boolean {
  if (ts.isCallExpression(node)) return /^Math\.(min|max)$/.test(node.expression.getText());
  if (!ts.isBinaryExpression(node) || !/^[<>]=?$/.test(node.operatorToken.getText())) return false;
  const asksIfEmpty = /\.(length|size)(>0|<=0|>=1|<1)$/.test(node.getText().replace(/\s/g, ""));
  return !asksIfEmpty && !(ts.isForStatement(node.parent) && node.parent.condition === node);
}
