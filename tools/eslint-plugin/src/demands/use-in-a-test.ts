import type { Code } from "../code/code.js";
import { declarationOf, importOf, originOf } from "../code/origins.js";
import { nameOf, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule, names } from "../rule.js";
import { assertionsOf } from "../specs/assertions.js";
import { allTests, type Block, isTestCode, runOf, wordsOf } from "../specs/tests.js";

export const useInATest = defineRule<{ together: string[]; task: string }>({
  description: "Have a test that uses certain classes, functions or libraries together",
  options: { together: names, task: { type: "string" } },
  messages: { missing: "No test uses {{names}}. {{task}}" },
  *find(code, { together = [], task = "Write one that does." }) {
    const tests = allTests(code);
    const usesAll = (test: Block): boolean => {
      const used = namesUsedBy(code, test);
      return together.every((name) => used.has(name));
    };
    const counts = (test: Block): boolean =>
      !wordsOf(code, test.call.expression).includes("skip") && assertionsOf(code, test).length > 0;
    const at = tests[0]?.call.expression;
    if (!at || at.getSourceFile() !== code.file || tests.some((test) => counts(test) && usesAll(test))) return;
    yield { at, messageId: "missing", data: { names: together.map((name) => `\`${name}\``).join(" with "), task } };
  },
});

/** The exports and modules that a test gets to, through the spec's own helpers, constants and classes. */
function namesUsedBy(code: Code, test: Block): Set<string | undefined> {
  const nodes = new Set<ts.Node>([...nodesIn(test.call), ...runOf(code, test)]);
  const used = new Set<string | undefined>();
  for (const node of nodes) {
    if (!ts.isIdentifier(node)) continue;
    const declaration = declarationOf(code, node);
    used.add(importOf(code, node)?.from).add(nameOf(declaration));
    if (declaration && isTestCode(code, declaration))
      for (const each of [...nodesIn(declaration), ...nodesIn(originOf(code, node))]) nodes.add(each);
  }
  return used;
}
