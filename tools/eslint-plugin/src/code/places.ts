import type { Code } from "./code.js";
import { isPeer, kindOf, partsOf, resultOf } from "./kinds.js";
import { originOf } from "./origins.js";
import { classAround, type Fn, functionIn, isPublic, isThis, methodsOf, nameOf, nodesIn, returnsOf } from "./syntax.js";
import { ts } from "./typescript.js";

/** The class member, or else the top-level declaration or statement, that a node is part of. */
export function placeOf(node: ts.Node): ts.Node {
  const isTopLevel = (each: ts.Node): boolean => ts.isSourceFile(each.parent ?? each);
  const isPlace = (each: ts.Node): boolean =>
    (ts.isClassElement(each) && ts.isClassLike(each.parent)) ||
    (ts.isVariableDeclaration(each) && isTopLevel(each.parent.parent)) ||
    isTopLevel(each);
  return ts.findAncestor(node, isPlace) ?? node;
}

/** The node is in a class or function of one of these names, or in a file whose path ends with one. */
export function isInside(node: ts.Node, names: readonly string[] = []): boolean {
  const path = `/${node.getSourceFile().fileName}`;
  const isOneOfThem = (each: ts.Node): boolean =>
    (ts.isClassLike(each) || functionIn(each) !== undefined) && names.includes(nameOf(each) ?? "");
  return names.some((name) => path.endsWith(`/${name}`)) || ts.findAncestor(node, isOneOfThem) !== undefined;
}

/** Its job is to hand out peers: alone, in a list or in a record. */
export function isFactory(code: Code, fn: Fn): boolean {
  const returned = returnsOf(fn).map((each) => originOf(code, each));
  if (returned.every(isThis)) return false;
  return (
    holdsPeers(code, resultOf(code, fn)) || returned.some((each) => ts.isNewExpression(each) && isAssembly(code, each))
  );
}

/** Without type information, the class may be unknown. It is a factory's product all the same. */
function isAssembly(code: Code, creation: ts.NewExpression): boolean {
  return (code.checker.getTypeAtLocation(creation).flags & ts.TypeFlags.Any) !== 0 || wires(code, creation);
}

function holdsPeers(code: Code, type: ts.Type, depth = 0): boolean {
  const { checker } = code;
  return partsOf(type).some((part) => {
    const kind = kindOf(code, part);
    if (kind === "peer" || depth === 2) return kind === "peer";
    const held = [
      ...(kind === "foreign" ? ((part as ts.TypeReference).typeArguments ?? []) : []),
      ...(kind === "data" ? part.getProperties().map((property) => checker.getTypeOfSymbol(property)) : []),
      ...part.getCallSignatures().map((signature) => signature.getReturnType()),
    ];
    return held.some((each) => holdsPeers(code, each, depth + 1));
  });
}

function wires(code: Code, creation: ts.NewExpression): boolean {
  return (creation.arguments ?? []).some((argument) =>
    nodesIn(argument).some((n) => ts.isExpression(n) && isPeer(code, n)),
  );
}

/** The node is in code whose job is to put objects together: a factory, or a composition root. */
export function isAssembling(code: Code, node: ts.Node): boolean {
  const place = placeOf(node);
  const owner = classAround(place);
  const fn = ts.isConstructorDeclaration(place) ? undefined : functionIn(place);
  if (fn && isFactory(code, fn)) return true;
  if (owner) return isFactoryClass(code, owner);
  // A root hands one object to another, and may then start them. So does the top level of a module.
  return !fn || nodesIn(fn).some((each) => ts.isNewExpression(each) && wires(code, each));
}

function isFactoryClass(code: Code, owner: ts.ClassLikeDeclaration): boolean {
  const offered = methodsOf(owner).filter(
    ({ member }) => isPublic(member) && !/^(dispose|close)$/.test(nameOf(member) ?? ""),
  );
  return offered.length > 0 && offered.every(({ fn }) => isFactory(code, fn));
}
