import { callersOf, isCallback } from "./callers.js";
import type { Code } from "./code.js";
import { isHelper } from "./helpers.js";
import { isPeer, kindOf, partsOf, resultOf } from "./kinds.js";
import { originOf, ownFunctionCalledBy } from "./origins.js";
import { placeOf } from "./places.js";
import {
  assignedMethodsOf,
  classAround,
  contains,
  type Fn,
  functionAround,
  functionIn,
  isPublic,
  isThis,
  methodsOf,
  nameOf,
  nodesIn,
  returnsOf,
} from "./syntax.js";
import { ts } from "./typescript.js";

/**
 * The node runs while objects are put together: in a factory, in a composition root, or in a helper of theirs. The
 * methods and closures of a factory's product run later, though they are written inside it.
 */
export function isAssembling(code: Code, node: ts.Node, seen = new Set<Fn>()): boolean {
  const place = placeOf(node);
  const owner = classAround(place);
  const fn = functionAround(node);
  // The top level of a module is a root.
  if (!fn || ts.isConstructorDeclaration(fn)) return owner ? isFactoryClass(code, owner) : !fn;
  if (seen.has(fn)) return true;
  const isOnlyRunBy = (): boolean => {
    // A method that forwards to one of the same name seems to call itself, which says nothing of when it runs.
    const callers = callersOf(code, fn).filter((caller) => !contains(fn, caller));
    return callers.length > 0 && callers.every((caller) => isAssembling(code, caller, seen.add(fn)));
  };
  if (fn === functionIn(place)) {
    if (isFactory(code, fn) || (!owner && isRoot(code, fn))) return true;
    if (owner && /^(dispose|close)$/.test(nameOf(place) ?? "")) return isFactoryClass(code, owner);
    return isHelper(code, place) && isOnlyRunBy();
  }
  const isMethod = ts.isObjectLiteralElement(fn) || ts.isObjectLiteralElement(fn.parent);
  const assemblesByItself = !isCallback(code, fn) && (isFactory(code, fn) || (!isMethod && isRoot(code, fn)));
  return (assemblesByItself && isWithinAssembly(code, fn)) || isOnlyRunBy();
}

/** The node is written inside a factory or a root, whenever it runs. */
export function isWithinAssembly(code: Code, node: ts.Node): boolean {
  const place = placeOf(node);
  return isAssembling(code, functionIn(place)?.body ?? place);
}

/** It hands one object to another, itself or through a helper, and may then start them. */
function isRoot(code: Code, fn: Fn, seen = new Set<Fn>()): boolean {
  return nodesIn(fn).some((node) => {
    if (ts.isNewExpression(node)) return wires(code, node);
    const helper = ts.isCallExpression(node) ? ownFunctionCalledBy(code, node) : undefined;
    if (!helper || seen.has(helper) || !isHelper(code, placeOf(helper))) return false;
    return isRoot(code, helper, seen.add(helper));
  });
}

/** Its job is to hand out peers: alone, in a list or in a record. */
function isFactory(code: Code, fn: Fn): boolean {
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

function isFactoryClass(code: Code, owner: ts.ClassLikeDeclaration): boolean {
  const offered = [...methodsOf(owner), ...assignedMethodsOf(owner)].filter(
    ({ member }) => isPublic(member) && !/^(dispose|close)$/.test(nameOf(member) ?? ""),
  );
  return offered.length > 0 && offered.every(({ fn }) => isFactory(code, fn));
}
