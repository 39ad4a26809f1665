import type { Files } from "@redbar/mutation";
import type TypeScript from "typescript";
import { isTypeScript, mapTexts } from "../exercises/files.js";
import { ts } from "./typescript.js";

/** The specs, with each `vi.fn()` and `vi.spyOn()` named after the place that holds it. Lines stay where they are. */
export function withSpiesNamed(specs: Files): Files {
  return mapTexts(specs, (text, file) => (isTypeScript(file) ? named(file, text) : text));
}

function named(file: string, text: string): string {
  const names: [end: number, name: string][] = [];
  const visit = (node: TypeScript.Node): void => {
    ts.forEachChild(node, visit);
    const name = ts.isCallExpression(node) && spyName(node);
    if (name) names.push([node.end, name]);
  };
  visit(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  return names.reduceRight(
    (result, [end, name]) => `${result.slice(0, end)}.mockName(${JSON.stringify(name)})${result.slice(end)}`,
    text,
  );
}

function spyName(call: TypeScript.CallExpression): string | undefined {
  const [object, method] = call.arguments;
  const maker = call.expression.getText();
  if (maker === "vi.fn") return holderOf(call).join(".");
  const isSpyOn = maker === "vi.spyOn" && object && method && ts.isStringLiteralLike(method);
  return isSpyOn ? `${withoutCasts(object).getText()}.${method.text}` : undefined;
}

function withoutCasts(node: TypeScript.Expression): TypeScript.Expression {
  return ts.isAsExpression(node) || ts.isParenthesizedExpression(node) ? withoutCasts(node.expression) : node;
}

/** Such as `["channel", "open"]` in `const channel = { open: vi.fn() }`. */
function holderOf(node: TypeScript.Node): string[] {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent)) {
    const outer = holderOf(parent.parent);
    return [...(outer.length > 0 ? outer : ["mock"]), parent.name.getText().replace(/["']/g, "")];
  }
  if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isFunctionDeclaration(parent))
    return parent.name && ts.isIdentifier(parent.name) ? [parent.name.text] : [];
  if (ts.isBinaryExpression(parent) && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken)
    return [parent.left.getText().replace(/^this\./, "")];
  if (ts.isArrayLiteralExpression(parent) && ts.isVariableDeclaration(parent.parent)) {
    const { name } = parent.parent;
    const element = ts.isArrayBindingPattern(name) ? name.elements[parent.elements.indexOf(node as never)] : name;
    return element ? [element.getText()] : [];
  }
  const isArgument = (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node;
  return isArgument || ts.isExpressionStatement(parent) || ts.isSourceFile(parent) ? [] : holderOf(parent);
}
