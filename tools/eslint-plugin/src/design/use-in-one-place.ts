import { givenMembersUsed } from "../code/given-members.js";
import { whereIs } from "../code/project.js";
import { functionAround } from "../code/syntax.js";
import { defineDesignRule, names } from "../rule.js";

export const useInOnePlace = defineDesignRule<{ members: string[] }>({
  description: "Let one function alone use a chosen member of the given code",
  options: { members: names },
  messages: {
    scattered:
      "`{{member}}` is also used at {{elsewhere}}. Every place that knows it needs its own tests of it, and they all change together. Give that knowledge one owner, and let the others rely on it.",
  },
  *find(code, { members = [] }) {
    const uses = givenMembersUsed(code, members);
    for (const { node, name } of uses.filter((use) => use.node.getSourceFile() === code.file)) {
      const other = uses.find((use) => use.name === name && functionAround(use.node) !== functionAround(node));
      if (other) yield { at: node, messageId: "scattered", data: { member: name, elsewhere: whereIs(other.node) } };
    }
  },
});
