import { isAssembling } from "../code/assembly.js";
import { type Code, isForeign } from "../code/code.js";
import { isOnlyFor } from "../code/helpers.js";
import { classOf, guessFromImport, instanceTypeOf, kindOf, resultOf, rolesOf } from "../code/kinds.js";
import { memberOf } from "../code/messages.js";
import { accessOf, declarationOf, importOf, isReference, pathOf } from "../code/origins.js";
import { placeOf } from "../code/places.js";
import { isPrivate } from "../code/public-api.js";
import {
  callOf,
  classAround,
  conditionOf,
  contains,
  functionAround,
  functionIn,
  isStatic,
  nameOf,
  nodesIn,
  quote,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noStaticCall = defineDesignRule<{ functions: string[]; allow: string[] }>({
  description: "Send a message to a role, instead of calling a static method",
  options: { functions: names, allow: names },
  messages: {
    fixed:
      "`{{callee}}` is fixed when this code is written, so neither a test nor a new requirement can replace it. Name the role that it plays, and take an object of that role as an argument.",
  },
  *find(code, { functions = [], allow = [] }) {
    for (const node of nodesIn(code.file)) {
      if (!isStaticBehaviour(code, node) && !isNamedFunction(code, node, functions)) continue;
      const spellings = [node.getText(), accessOf(node)?.name, accessOf(node)?.receiver.getText()];
      if (
        allow.some((name) => spellings.includes(name)) ||
        isOnlyFor(code, node, (use) => isBehindRole(code, use) && (use === node || isSoleWork(node)))
      )
        continue;
      yield { at: node, messageId: "fixed", data: { callee: quote(node) } };
    }
  },
});

function isStaticBehaviour(code: Code, node: ts.Node): boolean {
  const access = accessOf(node);
  if (!access) return ts.isElementAccessExpression(node) && offersStaticMethods(code, node.expression);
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
  if (!fn || !isStatic(member) || isForeign(member) || !owner || owner === classAround(node)) return false;
  // A private class of static methods is a file of functions by another name.
  if (isPrivate(code, owner)) return false;
  const result = resultOf(code, fn);
  return classOf(result) !== owner && !["value", "error"].includes(kindOf(code, result));
}

/** As in `Codecs[name](text)`. */
function offersStaticMethods(code: Code, name: ts.Node): boolean {
  const owner = declarationOf(code, name);
  if (!owner || !ts.isClassLike(owner) || isForeign(owner) || isPrivate(code, owner) || contains(owner, name))
    return false;
  return owner.members.some((member) => isStatic(member) && functionIn(member));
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
  const isHandedOver = !callOf(node) && !ts.isElementAccessExpression(node);
  if (isHandedOver && !functionAround(node) && !classAround(node)) return isMemberOfRole(code, node.parent);
  if (isHandedOver && (isAssembling(code, node) || ts.isConstructorDeclaration(placeOf(node)))) return true;
  const method = ts.findAncestor(node, (each) => ts.isClassElement(each) || ts.isObjectLiteralElement(each));
  return method !== undefined && isMemberOfRole(code, method) && isSoleWork(node);
}

function isMemberOfRole(code: Code, member: ts.Node): boolean {
  const owner = member.parent;
  if (!ts.isClassLike(owner) && !ts.isObjectLiteralExpression(owner)) return false;
  const roles = [
    ...rolesOf(code, instanceTypeOf(code, owner)),
    ...(ts.isClassLike(owner) ? (owner.heritageClauses ?? []).flatMap(({ types }) => types) : []),
  ];
  return roles
    .map((role) => code.checker.getTypeAtLocation(role))
    .some((role) => role.flags & ts.TypeFlags.Any || role.getProperty(nameOf(member) ?? ""));
}

function isSoleWork(callee: ts.Node): boolean {
  const isOtherWork = (node: ts.Node): boolean =>
    (ts.isCallExpression(node) && node !== callOf(callee)) ||
    conditionOf(node) !== undefined ||
    ts.isBinaryExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isTemplateExpression(node);
  return !nodesIn(functionAround(callee) ?? callee).some(isOtherWork);
}
