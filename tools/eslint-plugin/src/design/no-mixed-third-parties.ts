import path from "node:path";
import { ThirdParties } from "../code/third-parties.js";
import { unitsOf } from "../code/units.js";
import { defineDesignRule, names } from "../rule.js";

export const noMixedThirdParties = defineDesignRule<{ thirdParties: string[] }>({
  description: "Let a class or function call one third party at most",
  options: { thirdParties: names },
  messages: {
    mixed:
      "`{{unit}}` calls {{parties}}, so it changes when any of them does, and its tests need them all. Give each an adapter of its own, behind a role that says what you need from it.",
  },
  *find(code, { thirdParties }) {
    const parties = new ThirdParties(code, thirdParties);
    for (const { node, at, name } of unitsOf(code.file)) {
      const called = parties.usesIn(node).flatMap(({ party, isMethod }) => (isMethod ? path.basename(party) : []));
      const distinct = [...new Set(called)];
      if (distinct.length > 1) yield { at, messageId: "mixed", data: { unit: name, parties: distinct.join(" and ") } };
    }
  },
});
