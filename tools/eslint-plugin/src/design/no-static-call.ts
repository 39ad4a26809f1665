import { type Code, isForeign } from "../code/code.js";
import { classOf, declaresRole, guessFromImport, kindOf, resultOf } from "../code/kinds.js";
import { memberOf } from "../code/messages.js";
import { accessOf, declarationOf, importOf, isReference, pathOf } from "../code/origins.js";
import { isAssembling, placeOf } from "../code/places.js";
import { classAround, contains, functionAround, functionIn, isStatic, nameOf, nodesIn, quote } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noStaticCall = defineDesignRule<{ functions: string[]; allow: string[] }>({
  description: "Send a message to a role, instead of calling a static method",
  options: { functions: names, allow: names },
  messages: {
    fixed:
      "`{{callee}}` is fixed when this code is written, so neither a test nor a new requirement can put anything in its place. Name the role that it plays, and take an object of that role as an argument.",
  },
  *find(code, { functions = [], allow = [] }) {
    for (const node of nodesIn(code.file)) {
      if (!isStaticBehaviour(code, node) && !isNamedFunction(code, node, functions)) continue;
      const spellings = [node.getText(), accessOf(node)?.name, accessOf(node)?.receiver.getText()];
      if (allow.some((name) => spellings.includes(name)) || isBehindRole(code, node)) continue;
      yield { at: node, messageId: "fixed", data: { callee: quote(node) } };
    }
  },
});

function isStaticBehaviour(code: Code, node: ts.Node): boolean {
  const access = accessOf(node);
  if (!access) return false;
  const member = memberOf(code, access);
  if (!member) {
    const isCalled = ts.isCallExpression(node.parent) && node.parent.expression === node;
    const isImportedClass = /^[A-Z][a-z]/.test(importOf(code, access.receiver)?.name ?? "");
    const soundsLikeFactory = /^(of|from|parse|create)([A-Z]|$)/.test(access.name);
    return (
      isCalled && isImportedClass && !soundsLikeFactory && guessFromImport(code, access.receiver.getText()) === "peer"
    );
  }
  const fn = functionIn(member);
  const owner = classAround(member);
  if (!fn || !isStatic(member) || isForeign(member) || owner === classAround(node)) return false;
  const result = resultOf(code, fn);
  return classOf(result) !== owner && !["value", "error"].includes(kindOf(code, result));
}

function isNamedFunction(code: Code, node: ts.Node, functions: string[]): boolean {
  if (functions.length === 0 || !(isReference(node) || accessOf(node))) return false;
  const declaration = declarationOf(code, node);
  if (declaration && contains(declaration, node)) return false;
  const isTopLevel = declaration !== undefined && placeOf(declaration) === declaration && !classAround(declaration);
  return functions.includes((isTopLevel ? nameOf(declaration) : pathOf(code, node)) ?? "");
}

/** A method of a role that does nothing but make the call is how such code is put behind a role. */
function isBehindRole(code: Code, node: ts.Node): boolean {
  const fn = functionAround(node);
  const owner = classAround(node);
  if (owner) return declaresRole(code, owner) && fn !== undefined && doesOnly(fn, node.parent);
  const isRoleMember = (each: ts.Node): boolean =>
    ts.isObjectLiteralElement(each) && ts.isObjectLiteralExpression(each.parent);
  return isAssembling(code, node) && ts.findAncestor(node, isRoleMember) !== undefined;
}

function doesOnly(fn: ts.Node, call: ts.Node): boolean {
  const isOtherWork = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && node !== call) ||
    ts.isIfStatement(node) ||
    ts.isConditionalExpression(node) ||
    ts.isBinaryExpression(node) ||
    ts.isTemplateExpression(node);
  return !nodesIn(fn).some(isOtherWork);
}
