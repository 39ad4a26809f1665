import type { Code } from "../code/code.js";
import { classAround, functionAround } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { usesOf } from "../code/uses.js";
import { defineRule, names } from "../rule.js";
import { creationsOf } from "../specs/creations.js";

export const useBuilder = defineRule<{ types: string[] }>({
  description: "Create the object under test with a builder",
  options: { types: names },
  messages: {
    missing:
      "The spec has no builder for `{{type}}`, so a test either lists every collaborator or shares them with other tests. Write a function such as `a{{type}}({ … })` that takes the collaborators that a test names, and fills in the others.",
  },
  *find(code, { types = [] }) {
    for (const type of types) {
      const creations = creationsOf(code, type);
      const [at] = creations;
      if (at && !creations.some((creation) => isInBuilder(code, creation)))
        yield { at, messageId: "missing", data: { type } };
    }
  },
});

/** A function that is told what matters, or a method of a builder object. A set-up that takes nothing is a fixture. */
function isInBuilder(code: Code, node: ts.Node): boolean {
  const fn = functionAround(node);
  if (!fn) return false;
  if (classAround(fn) ?? (ts.isObjectLiteralElement(fn) || ts.isObjectLiteralElement(fn.parent))) return true;
  const named = ts.isVariableDeclaration(fn.parent) ? fn.parent : fn;
  return fn.parameters.length > 0 && usesOf(code, named).length > 0;
}
