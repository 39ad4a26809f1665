import type { Code } from "../code/code.js";
import { declarationOf } from "../code/origins.js";
import { sourceFiles, whereIs } from "../code/project.js";
import { functionAround, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noRepeatedText = defineDesignRule<{ texts: string[] }>({
  description: "Let one function alone write a chosen word",
  options: { texts: names },
  messages: {
    repeated:
      "`{{text}}` is also written at {{elsewhere}}, so the rule behind it has two copies. Each needs its own tests, and they change together. Apply the rule once, and pass on its result.",
  },
  *find(code, { texts = [] }) {
    const nodes = sourceFiles(code)
      .filter((file) => !file.fileName.includes("/src/given/"))
      .flatMap(nodesIn)
      .filter((node) => functionAround(node) && !ts.isLiteralTypeNode(node.parent));
    for (const text of texts) {
      const [first, ...others] = nodes.filter((node) => textOf(code, node)?.split(/\W+/).includes(text));
      for (const at of others) {
        if (first && at.getSourceFile() === code.file && functionAround(at) !== functionAround(first))
          yield { at, messageId: "repeated", data: { text, elsewhere: whereIs(first) } };
      }
    }
  },
});

/** A string, a piece of a template, or a top-level constant that is set to a string. */
function textOf(code: Code, node: ts.Node): string | undefined {
  if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) return node.text;
  const declaration = ts.isIdentifier(node) ? declarationOf(code, node) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || functionAround(declaration)) return undefined;
  const { initializer } = declaration;
  return initializer && ts.isStringLiteralLike(initializer) ? initializer.text : undefined;
}
