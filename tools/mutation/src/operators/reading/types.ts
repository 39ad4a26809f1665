import type { Declaration, Node, Symbol, Type, TypeChecker } from "typescript";
import type { Types } from "../operator.js";
import { ts } from "../typescript.js";

export function membersOf(type: Type): readonly Type[] {
  return type.isUnion() ? type.types : [type];
}

export function isUntyped(type: Type): boolean {
  return (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;
}

export function isVoid(type: Type): boolean {
  const members = membersOf(type);
  return (
    members.some(({ flags }) => flags & ts.TypeFlags.Void) &&
    members.every(({ flags }) => flags & ts.TypeFlags.VoidLike)
  );
}

export function mayBePromise(node: Node, { checker }: Types): boolean {
  return membersOf(checker.getTypeAtLocation(node)).some(
    (type) => isUntyped(type) || checker.getApparentType(type).getProperty("then"),
  );
}

export function areOneType(one: Type, other: Type, checker: TypeChecker): boolean {
  if (isUntyped(one) || isUntyped(other)) return isUntyped(one) && isUntyped(other);
  return checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one);
}

/** Declared by the language, the browser or Node. */
export function isBuiltIn(declaration: Declaration, { program }: Types): boolean {
  const file = declaration.getSourceFile();
  return program.isSourceFileDefaultLibrary(file) || /\/(@types\/node|undici-types)\//.test(file.fileName);
}

/** What a name stands for, seen through imports. */
export function symbolOf(node: Node, checker: TypeChecker): Symbol | undefined {
  const symbol = ts.isShorthandPropertyAssignment(node.parent)
    ? checker.getShorthandAssignmentValueSymbol(node.parent)
    : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}
