import { type Code, isForeign } from "../code/code.js";
import { classOf, kindOf, typeOf } from "../code/kinds.js";
import { accessOf, declarationOf, importOf, originOf } from "../code/origins.js";
import { sourcesOf } from "../code/sources.js";
import { ts } from "../code/typescript.js";
import { isTestCode } from "./tests.js";

/** A built-in container or pattern: something that an object works with, never something that it talks to. */
export function isBuildingBlock(code: Code, type: ts.Type): boolean {
  const name = type.getSymbol()?.name ?? code.checker.typeToString(type);
  return /^((Readonly|Weak)?(Map|Set|Array)|RegExp)(<|$)/.test(name) && kindOf(code, type) !== "peer";
}

export function isOwnModule(name: string): boolean {
  return /^(\.|[@~]\/|#)/.test(name);
}

/** An object of a class under test, as opposed to a mock or a hand-written fake. */
export function isRealObject(code: Code, node: ts.Node): boolean {
  const origin = originOf(code, node);
  if (ts.isObjectLiteralExpression(origin)) return false;
  const type = typeOf(code, ts.isNewExpression(origin) ? origin : node);
  const made = classOf(type);
  if (made) return !isTestCode(code, made) && !["foreign", "error"].includes(kindOf(code, type));
  return ts.isNewExpression(origin) && isOwnModule(importOf(code, origin.expression)?.from ?? "");
}

/** A real object, a part of one, a prototype, a module of the author's, or a building block. */
export function isInternal(code: Code, node: ts.Node, depth = 0): boolean {
  const origin = originOf(code, node);
  if (isRealObject(code, node) || isBuildingBlock(code, typeOf(code, node))) return true;
  if (argumentsBehind(code, origin).some((argument) => depth < 8 && isInternal(code, argument, depth + 1))) return true;
  const access = accessOf(origin);
  if (access) return access.name === "prototype" || (depth < 8 && isInternal(code, access.receiver, depth + 1));
  return isOwnModule(importOf(code, origin)?.from ?? "");
}

/** The function, class or method that a call names is part of the code that the spec tests. */
export function isUnderTest(code: Code, callee: ts.Node): boolean {
  const declaration = declarationOf(code, callee);
  if (declaration) return !isForeign(declaration) && !isTestCode(code, declaration);
  const receiver = accessOf(callee)?.receiver;
  return (
    (receiver !== undefined && isRealObject(code, receiver)) ||
    isOwnModule(importOf(code, receiver ?? callee)?.from ?? "")
  );
}

/** What the tests pass for a helper's parameter. */
export function argumentsBehind(code: Code, node: ts.Node): ts.Node[] {
  const declaration = declarationOf(code, node);
  const sources = declaration && ts.isParameter(declaration) ? sourcesOf(code, node) : [];
  return sources.flatMap((source) => (source.isMissing || source.node === declaration ? [] : source.node));
}
