import type { Code } from "../code/code.js";
import { typeNameOf, typeOf } from "../code/kinds.js";
import { accessOf, importOf, originOf, pathOf } from "../code/origins.js";
import { testFiles } from "../code/project.js";
import { sourcesOf } from "../code/sources.js";
import { isCallOrNew, nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule, names } from "../rule.js";
import { helperNamedBy, reachOf } from "../specs/tests.js";

export const useAny = defineRule<{ types: string[] }>({
  description: "Use `Any` for the values that don't matter",
  options: { types: names },
  messages: {
    literal:
      "Most of the values that this spec gives to `{{type}}` are fixed, such as `{{value}}`. A reader can't tell which of them matter. Use `Any.string()` or `Any.integer()` where any value would do, and give a name to a value that matters.",
  },
  *find(code, { types = [] }) {
    const calls = testFiles(code).flatMap(nodesIn).filter(isCallOrNew);
    for (const type of types) {
      const inputs = calls.filter((call) => goesTo(code, call, type)).flatMap((call) => call.arguments ?? []);
      const values = inputs.flatMap((input) => valuesBehind(code, input));
      const generated = values.filter((value) => isGenerated(code, value));
      const fixed = values.filter((value) => isUnexplained(value));
      const [at] =
        generated.length === 0 && !isProperty(code)
          ? [...fixed, ...inputs]
          : fixed.length > generated.length * 2
            ? fixed
            : [];
      if (at) yield { at, messageId: "literal", data: { type, value: quote(at) } };
    }
  },
});

function goesTo(code: Code, call: ts.CallExpression | ts.NewExpression, type: string): boolean {
  const object = ts.isNewExpression(call) ? call : accessOf(call.expression)?.receiver;
  return object !== undefined && typeNameOf(code, typeOf(code, object)) === type;
}

function valuesBehind(code: Code, input: ts.Node): ts.Node[] {
  return sourcesOf(code, input).flatMap(({ node, isMissing }) => (isMissing ? [] : originOf(code, node)));
}

function isGenerated(code: Code, value: ts.Node, seen = new Set<ts.Node>()): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  return nodesIn(value).some((node) => {
    if (pathOf(code, node)?.startsWith("Any.")) return true;
    const helper = helperNamedBy(code, node);
    if (helper) return reachOf(code, helper).some((each) => pathOf(code, each)?.startsWith("Any."));
    return ts.isIdentifier(node) && valuesBehind(code, node).some((each) => isGenerated(code, each, seen));
  });
}

/** A named number is one that matters. */
function isUnexplained(value: ts.Node): boolean {
  return ts.isStringLiteralLike(value)
    ? value.text !== ""
    : ts.isNumericLiteral(value) && !ts.isVariableDeclaration(value.parent);
}

function isProperty(code: Code): boolean {
  return testFiles(code)
    .flatMap(nodesIn)
    .some((node) => importOf(code, node)?.from === "fast-check");
}
