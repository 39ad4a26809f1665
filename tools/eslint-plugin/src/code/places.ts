import { functionIn, nameOf } from "./syntax.js";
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
