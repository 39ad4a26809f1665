import type { Code } from "./code.js";
import { ownFunctionCalledBy } from "./origins.js";
import { placeOf } from "./places.js";
import { isPrivate } from "./public-api.js";
import { classAround, functionIn, hasModifier, isPublic, nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";
import { usesOf } from "./uses.js";

/** A class member or top-level declaration that no outside code can use, so all its users are known. */
export function isHelper(code: Code, place: ts.Node): boolean {
  const owner = classAround(place);
  if (owner && owner !== place) return !isPublic(place) || isPrivate(code, owner);
  return isPrivate(code, place) || !hasModifier(place, ts.ModifierFlags.Export);
}

/** The node passes the test, or stands in a helper whose users all do. To extract a helper then changes no verdict. */
export function isOnlyFor(
  code: Code,
  node: ts.Node,
  test: (node: ts.Node) => boolean,
  seen = new Set<ts.Node>(),
): boolean {
  if (test(node)) return true;
  const place = placeOf(node);
  const runsOnCreation = ts.isConstructorDeclaration(place) || (ts.isPropertyDeclaration(place) && !functionIn(place));
  const helper = runsOnCreation ? place.parent : place;
  if (seen.has(helper)) return true;
  const uses = isHelper(code, helper) ? usesOf(code, helper) : [];
  return uses.length > 0 && uses.every((use) => isOnlyFor(code, use, test, seen.add(helper)));
}

/** The nodes of some code, and of the author's functions that it calls with no object in between. */
export function nodesReachedFrom(code: Code, start: ts.Node): ts.Node[] {
  const roots = new Set([start]);
  for (const root of roots) {
    for (const call of nodesIn(root).filter(ts.isCallExpression)) roots.add(ownFunctionCalledBy(code, call) ?? start);
  }
  return [...new Set([...roots].flatMap(nodesIn))];
}
