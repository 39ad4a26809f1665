import { type Code, codeAround, oncePerNode } from "./code.js";
import { declarationOf, isReference } from "./origins.js";
import { sourceFiles, testFiles, isTestFile } from "./project.js";
import { nameOf, nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";

/** The expressions that name a declaration: in all the source if it is source, and else in all the specs. */
export const usesOf = oncePerNode((code, declaration): ts.Node[] => {
  const name = nameOf(declaration);
  return name === undefined
    ? []
    : mentionsOf(code, declaration, name).filter((use) => declarationOf(code, use) === declaration);
});

/** The variables and members of this name in the files beside a node, whatever each of them stands for. */
export function mentionsOf(code: Code, beside: ts.Node, name: string): ts.Node[] {
  const home = codeAround(code, beside);
  const files = isTestFile(home.file) ? testFiles(home) : sourceFiles(home);
  return files.flatMap((file) => mentionsIn(code, file).get(name) ?? []);
}

const mentionsIn = oncePerNode((_code, file: ts.SourceFile) => {
  const nodes = nodesIn(file);
  const exportedAs = new Map(
    nodes.filter(ts.isImportSpecifier).map((each) => [each.name.text, each.propertyName?.text]),
  );
  const mentions = new Map<string, ts.Node[]>();
  for (const node of nodes) {
    const isVariable = ts.isIdentifier(node) && (isReference(node) || isExtended(node));
    const name = isVariable
      ? (exportedAs.get(node.text) ?? node.text)
      : ts.isPropertyAccessExpression(node) && node.name.text;
    if (!name) continue;
    if (!mentions.has(name)) mentions.set(name, []);
    mentions.get(name)?.push(node);
  }
  return mentions;
});

function isExtended({ parent }: ts.Node): boolean {
  return ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent);
}
