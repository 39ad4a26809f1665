import type { Code } from "../code/code.js";
import { givenMembersUsed } from "../code/given-members.js";
import { declarationOf } from "../code/origins.js";
import { oncePerProject, sourceFiles, whereIs } from "../code/project.js";
import { contains, functionIn, nameOf, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noRepeatedCombination = defineDesignRule<{ members: string[] }>({
  description: "Put the helpers that read chosen members of the given code together in one place",
  options: { members: names },
  messages: {
    repeated:
      "`{{first}}` and `{{second}}` are also put together at {{elsewhere}}. Each copy needs its own tests of every case, and they all change together. Name the question that they answer, and give it one owner.",
  },
  *find(code, { members = [] }) {
    const helpers = helpersByFunction(code);
    const uses = givenMembersUsed(code, members);
    const membersOf = (start: ts.Node): string[] => {
      const reached = new Set([start]);
      for (const each of reached) for (const helper of helpers.get(each) ?? []) reached.add(helper);
      return uses.filter(({ node }) => [...reached].some((each) => contains(each, node))).map(({ name }) => name);
    };
    const areParts = (one: ts.Node, other: ts.Node): boolean => {
      const [ones, others] = [membersOf(one), membersOf(other)];
      return ones.length > 0 && others.length > 0 && !ones.some((member) => others.includes(member));
    };

    for (const [user, used] of helpers) {
      if (user.getSourceFile() !== code.file) continue;
      for (const [first, second] of pairsOf([...used]).filter((pair) => areParts(...pair))) {
        const other = [...helpers].find(([each, its]) => each !== user && its.has(first) && its.has(second))?.[0];
        if (!other) continue;
        const data = { first: nameOf(first) ?? "", second: nameOf(second) ?? "", elsewhere: whereIs(other) };
        yield { at: (user as ts.NamedDeclaration).name ?? user, messageId: "repeated", data };
      }
    }
  },
});

/** For the declaration of each named function, those that it names. A callback is part of the function around it. */
const helpersByFunction = oncePerProject((code: Code) => {
  const helpers = new Map<ts.Node, Set<ts.Node>>();
  for (const name of sourceFiles(code).flatMap(nodesIn).filter(ts.isIdentifier)) {
    const user = ts.findAncestor(name, isNamedFunction);
    const helper = user && declarationOf(code, name);
    if (helper && helper !== user && helper !== name.parent && isNamedFunction(helper))
      helpers.set(user, (helpers.get(user) ?? new Set()).add(helper));
  }
  return helpers;
});

function isNamedFunction(node: ts.Node): boolean {
  return functionIn(node) !== undefined && !ts.isArrowFunction(node) && !ts.isFunctionExpression(node);
}

function pairsOf<T>(items: T[]): [T, T][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [T, T] => [first, second]));
}
