import type { Code } from "../code/code.js";
import { classOf, isNamed, kindOf, typeNameOf, typeOf } from "../code/kinds.js";
import { importOf, originOf, pathOf } from "../code/origins.js";
import { functionIn, hasModifier, isCast, methodsOf, nameOf, nodesIn, quote, wrapped } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule, names } from "../rule.js";
import { isBuildingBlock, isInternal, isOwnModule } from "../specs/internals.js";
import { imitatedBy, isDummy, isMock, isRoleMock, moduleMockedBy, spyingOf } from "../specs/mocks.js";
import { isTestCode } from "../specs/tests.js";

/** Roles that the language itself defines. */
const STANDARD_ROLES = ["Disposable", "AsyncDisposable", "Iterable", "AsyncIterable", "Iterator", "AsyncIterator"];

export const mockOnlyRoles = defineRule<{ allow: string[] }>({
  description: "Mock roles of your own, never values, data, classes or third-party types",
  options: { allow: names },
  messages: {
    value:
      "`{{type}}` is a value or plain data, and a mock of it can behave in ways that a real one never would. Create a real one, with a small builder if that takes many lines.",
    concrete:
      "`{{type}}` is a class, so this ties the test to one implementation and the role gets no name. Mock an interface that holds what the caller needs, or use the real object.",
    thirdParty:
      "`{{type}}` is not yours, so this mock is a guess at how it behaves, and the test stays green when the guess is wrong. Put it behind a role of your own and mock that; test the adapter with the real thing.",
  },
  *find(code, { allow = [] }) {
    for (const node of nodesIn(code.file)) {
      const foreign = foreignCodeReplacedBy(code, node);
      if (foreign && !allow.includes(foreign)) yield { at: node, messageId: "thirdParty", data: { type: foreign } };
      const type = typeFakedBy(code, node);
      const messageId = type && objectionTo(code, type);
      if (!messageId || isNamed(code, type, allow) || STANDARD_ROLES.includes(typeNameOf(code, type))) continue;
      // A stand-in that is only passed along makes no guess at behaviour.
      if (isDummy(code, node) && messageId !== "value") continue;
      yield {
        at: ts.isClassLike(node) ? (node.name ?? node) : node,
        messageId,
        data: { type: typeNameOf(code, type) },
      };
    }
  },
});

function foreignCodeReplacedBy(code: Code, node: ts.Node): string | undefined {
  const module = moduleMockedBy(code, node);
  if (module) return isOwnModule(module) ? undefined : module;
  const { object } = spyingOf(code, node) ?? {};
  if (!object || isInternal(code, object)) return undefined;
  const isTheirs = importOf(code, object) ?? pathOf(code, object) ?? kindOf(code, typeOf(code, object)) === "foreign";
  return isTheirs === false ? undefined : quote(object);
}

function typeFakedBy(code: Code, node: ts.Node): ts.Type | undefined {
  if (isRoleMock(code, node) || isDummy(code, node)) return imitatedBy(code, node);
  if (isCast(node) && !isCast(node.parent) && isHandWritten(code, originOf(code, node)))
    return forcedTypeOf(code, node);
  if (ts.isObjectLiteralExpression(node)) {
    const isUncastMock = !isCast(wrapped(node)) && isMock(code, node);
    const type = isUncastMock ? imitatedBy(code, node) : undefined;
    // Options with a callback in them imitate nothing.
    return type && (wrapped(node) !== node || classOf(type) || kindOf(code, type) === "value") ? type : undefined;
  }
  const parent =
    ts.isClassLike(node) && node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  if (!parent) return undefined;
  const type = code.checker.getTypeAtLocation(parent);
  const replaced = methodsOf(node).map(({ member }) => type.getProperty(nameOf(member) ?? "")?.valueDeclaration);
  return replaced.some((member) => functionIn(member)) ? type : undefined;
}

/** An object with methods, or an instance of a class that the spec declares. */
function isHandWritten(code: Code, node: ts.Node): boolean {
  if (ts.isObjectLiteralExpression(node)) return isMock(code, node) || node.properties.some((each) => functionIn(each));
  const made = ts.isNewExpression(node) ? classOf(typeOf(code, node)) : undefined;
  return made !== undefined && isTestCode(code, made) && methodsOf(made).length > 0;
}

/** A cast to `any` or `never` names no type, but the place where the value goes may ask for a class. */
function forcedTypeOf({ checker }: Code, cast: ts.Expression): ts.Type | undefined {
  const named = checker.getTypeAtLocation(cast);
  if (!(named.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never))) return checker.getNonNullableType(named);
  const wanted = checker.getContextualType(cast)?.getNonNullableType();
  return wanted && classOf(wanted) ? wanted : undefined;
}

function objectionTo(code: Code, type: ts.Type): string | undefined {
  const declaration = type.getSymbol()?.declarations?.[0];
  if (!declaration || isBuildingBlock(code, type) || ts.isObjectLiteralExpression(declaration)) return undefined;
  if (type.getCallSignatures().length > 0) return undefined;
  const kind = kindOf(code, type);
  if (kind === "foreign")
    return /^(Date|URL|Buffer|\w+\d+Array)$/.test(typeNameOf(code, type)) ? "value" : "thirdParty";
  if (/\/(vendor|third-party)[/.]/.test(declaration.getSourceFile().fileName)) return "thirdParty";
  if (["value", "record", "error"].includes(kind) || (kind === "data" && type.getProperties().length > 0))
    return "value";
  const made = classOf(type);
  const isRole =
    !made || isTestCode(code, made) || (hasModifier(made, ts.ModifierFlags.Abstract) && methodsOf(made).length === 0);
  return isRole ? undefined : "concrete";
}
