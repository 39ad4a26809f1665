import { nodesIn, quote } from "../code/syntax.js";
import { ThirdParties } from "../code/third-parties.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, flag, names } from "../rule.js";

export const noDecisionInAdapter = defineDesignRule<{ thirdParties: string[]; allow: string[]; counters: boolean }>({
  description: "Keep decisions out of the files that use a third party's types",
  options: { thirdParties: names, allow: names, counters: flag },
  messages: {
    decides:
      "`{{decision}}` is a decision, in a file that uses a third party's types. A test of it needs the third party, and a new third party means changing it. Move it to a file that knows only your own types, and let this one translate.",
  },
  *find(code, { thirdParties, allow = [], counters = false }) {
    const isAllowed = (node: ts.Node): boolean =>
      nodesIn(node).some((each) => ts.isIdentifier(each) && allow.includes(each.text));
    const decisions = nodesIn(code.file).filter((node) => comparesSizes(node, counters) && !isAllowed(node));
    if (decisions.length === 0 || !new ThirdParties(code, thirdParties).areKnown()) return;
    for (const at of decisions) yield { at, messageId: "decides", data: { decision: quote(at) } };
  },
});

/** Asking whether a list is empty is no decision. Without `counters`, neither is counting in the head of a loop. */
function comparesSizes(node: ts.Node, counters: boolean): boolean {
  if (ts.isCallExpression(node)) return /^Math\.(min|max)$/.test(node.expression.getText());
  if (!ts.isBinaryExpression(node) || !/^[<>]=?$/.test(node.operatorToken.getText())) return false;
  const asksIfEmpty = /\.(length|size)(>0|<=0|>=1|<1)$/.test(node.getText().replace(/\s/g, ""));
  return !asksIfEmpty && (counters || !(ts.isForStatement(node.parent) && node.parent.condition === node));
}
