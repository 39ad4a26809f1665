import type { Code } from "../code/code.js";
import { nodesReachedFrom } from "../code/helpers.js";
import { classOf, kindOf, rolesOf, typeOf } from "../code/kinds.js";
import { sourceFiles } from "../code/project.js";
import { isPrivate } from "../code/public-api.js";
import { conditionOf, nameOf, nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, flag, names } from "../rule.js";

export const onlyCompose = defineDesignRule<{ functions: string[]; allowBranches: boolean }>({
  description: "Get new behaviour by putting existing objects together",
  options: { functions: names, allowBranches: flag },
  messages: {
    branch:
      "`{{name}}` should only put objects together, and `{{code}}` makes a decision. No other composition can reuse a decision that is written here. Leave it to one of the objects.",
    behaviour:
      "`{{name}}` should only put existing objects together, and `{{code}}` is a new implementation. Get the same behaviour by combining the classes that you have.",
  },
  *find(code, { functions = [], allowBranches }) {
    const roots = sourceFiles(code)
      .flatMap(nodesIn)
      .filter(
        (node) =>
          (ts.isFunctionDeclaration(node) || ts.isVariableDeclaration(node)) && functions.includes(nameOf(node) ?? ""),
      );
    for (const root of roots) {
      const name = nameOf(root) ?? "";
      for (const node of nodesReachedFrom(code, root)) {
        const condition = allowBranches ? undefined : conditionOf(node);
        if (condition) yield { at: condition, messageId: "branch", data: { name, code: quote(condition) } };
        if (isNewImplementation(code, node))
          yield { at: node, messageId: "behaviour", data: { name, code: quote(node) } };
      }
    }
  },
});

function isNewImplementation(code: Code, node: ts.Node): boolean {
  if (!ts.isObjectLiteralExpression(node) && !ts.isNewExpression(node)) return false;
  const type = typeOf(code, node);
  const made = classOf(type);
  if (kindOf(code, type) !== "peer" || (made && !isPrivate(code, made))) return false;
  return rolesOf(code, type).some((role) => !isPrivate(code, role));
}
