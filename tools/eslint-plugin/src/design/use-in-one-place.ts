import type { Code } from "../code/code.js";
import { partsOf, typeOf } from "../code/kinds.js";
import { type Access, accessOf } from "../code/origins.js";
import { sourceFiles, whereIs } from "../code/project.js";
import { functionAround, nodesIn } from "../code/syntax.js";
import type { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const useInOnePlace = defineDesignRule<{ members: string[] }>({
  description: "Let one function alone use a chosen member of the given code",
  options: { members: names },
  messages: {
    scattered:
      "`{{member}}` is also used at {{elsewhere}}. Every place that knows it needs its own tests of it, and they all change together. Give that knowledge one owner, and let the others rely on it.",
  },
  *find(code, { members = [] }) {
    const uses = sourceFiles(code)
      .filter((file) => !isGiven(file))
      .flatMap(nodesIn)
      .flatMap((node) => accessOf(node) ?? [])
      .filter((access) => members.includes(access.name) && isOfGivenType(code, access));
    for (const { node, name } of uses.filter((use) => use.node.getSourceFile() === code.file)) {
      const other = uses.find((use) => use.name === name && functionAround(use.node) !== functionAround(node));
      if (other) yield { at: node, messageId: "scattered", data: { member: name, elsewhere: whereIs(other.node) } };
    }
  },
});

function isOfGivenType(code: Code, { receiver, name }: Access): boolean {
  return partsOf(typeOf(code, receiver)).some((type) => type.getProperty(name)?.declarations?.some(isGiven));
}

function isGiven(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes("/src/given/");
}
