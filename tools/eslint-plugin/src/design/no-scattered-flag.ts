import type { Code } from "../code/code.js";
import { partsOf, typeOf } from "../code/kinds.js";
import { declarationOf } from "../code/origins.js";
import { sourceFiles } from "../code/project.js";
import { conditionOf, functionAround, hasOperator, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule } from "../rule.js";

export const noScatteredFlag = defineDesignRule({
  description: "Keep a flag from being handed to many functions that each test it",
  messages: {
    scattered:
      "{{functions}} functions are given the flag `{{flag}}` and test it, and the most is 2. Each new one must remember to do the same. Decide once, and let the others work without knowing of it.",
  },
  *find(code) {
    const tests = sourceFiles(code)
      .filter((file) => !file.fileName.includes("/src/given/"))
      .flatMap(nodesIn)
      .filter(isTested)
      .flatMap((at) => {
        const flag = flagIn(code, at);
        return flag ? [{ at, flag }] : [];
      });
    for (const { at, flag } of tests.filter((test) => test.at.getSourceFile() === code.file)) {
      const functions = new Set(tests.filter((test) => test.flag === flag).map((test) => functionAround(test.at))).size;
      if (functions > 2) yield { at, messageId: "scattered", data: { flag, functions: `${functions}` } };
    }
  },
});

function isTested(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return false;
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  return conditionOf(parent) === node || (hasOperator(parent, "&&", "||") && parent.right === node);
}

/** The name of a boolean that is a parameter, a part of one, or a field of `this`. */
function flagIn(code: Code, node: ts.Node): string | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  if (!ts.isMemberName(name) || !isHandedIn(code, node)) return undefined;
  const isBoolean = partsOf(typeOf(code, node)).some((type) => type.flags & ts.TypeFlags.BooleanLike);
  return isBoolean ? name.text : undefined;
}

function isHandedIn(code: Code, node: ts.Node): boolean {
  if (ts.isPropertyAccessExpression(node)) return isHandedIn(code, node.expression);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return true;
  const declaration = declarationOf(code, node);
  if (!declaration) return false;
  return ts.isParameter(
    ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration,
  );
}
