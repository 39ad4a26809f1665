import path from "node:path";
import { type Code, isForeign } from "../code/code.js";
import { declarationOf } from "../code/origins.js";
import { functionIn, nodesIn } from "../code/syntax.js";
import { ThirdParties } from "../code/third-parties.js";
import { ts } from "../code/typescript.js";
import { unitsOf } from "../code/units.js";
import { defineDesignRule, flag, names } from "../rule.js";

export const noMixedThirdParties = defineDesignRule<{ thirdParties: string[]; helpers: boolean }>({
  description: "Let a class or function call one third party at most",
  options: { thirdParties: names, helpers: flag },
  messages: {
    mixed:
      "`{{unit}}` calls {{parties}}, so it changes when any of them does, and its tests need them all. Give each an adapter of its own, behind a role that says what you need from it.",
  },
  *find(code, { thirdParties, helpers }) {
    const parties = new ThirdParties(code, thirdParties);
    for (const { node, at, name } of unitsOf(code.file)) {
      const uses = (helpers ? withHelpers(code, node) : [node]).flatMap((each) => parties.usesIn(each));
      const called = uses.flatMap(({ party, isMethod }) => (isMethod ? path.basename(party) : []));
      const distinct = [...new Set(called)];
      if (distinct.length > 1) yield { at, messageId: "mixed", data: { unit: name, parties: distinct.join(" and ") } };
    }
  },
});

/** The unit, and the functions, methods and classes that it names, directly or through them. A role hides its players. */
function withHelpers(code: Code, unit: ts.Node): ts.Node[] {
  const reached = new Set([unit]);
  for (const node of reached)
    for (const name of nodesIn(node).filter((each) => ts.isIdentifier(each) && !ts.isTypeReferenceNode(each.parent))) {
      const declaration = declarationOf(code, name);
      if (declaration && !isForeign(declaration) && (functionIn(declaration) || ts.isClassLike(declaration)))
        reached.add(declaration);
    }
  return [...reached];
}
