import { type Code, isForeign } from "../code/code.js";
import { isObject, typeOf } from "../code/kinds.js";
import { type Access, accessOf, declarationOf, originOf, pathOf } from "../code/origins.js";
import { isCast, isPublic, nameOf, nodesIn } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineRule } from "../rule.js";
import { expectationOf } from "../specs/expectations.js";
import { argumentsBehind, isRealObject } from "../specs/internals.js";
import { spyingOf } from "../specs/mocks.js";
import { isTestCode } from "../specs/tests.js";

export const noPrivateAccess = defineRule({
  description: "Test an object through what it offers to its callers",
  messages: {
    reached:
      "`{{member}}` is not public. A test that reaches it breaks on a harmless refactoring, and proves nothing that a caller can see. Use the public methods. If that is too hard, move this part into a class of its own.",
  },
  *find(code) {
    for (const node of nodesIn(code.file)) {
      const reach = membersNamedBy(code, node).find((access) => isHidden(code, access));
      if (reach) yield { at: node, messageId: "reached", data: { member: reach.name } };
    }
  },
});

function membersNamedBy(code: Code, node: ts.Node): Access[] {
  const access = accessOf(node);
  if (!access && ts.isElementAccessExpression(node))
    return membersOf(code, node, node.expression, node.argumentExpression);
  if (access || !ts.isCallExpression(node)) return access ? [access] : [];
  const spying = spyingOf(code, node);
  if (spying) return [{ node, receiver: spying.object, name: spying.member }];
  const expectation = expectationOf(code, node);
  const looksInside = /^(toHaveProperty|toMatchObject)$/.test(expectation?.matcher ?? "") && !expectation?.negated;
  const reflects = /^(Reflect\.(get|set)|Object\.(assign|defineProperty|getOwnPropertyDescriptor))$/.test(
    pathOf(code, node.expression) ?? "",
  );
  const [receiver, key] = looksInside ? [expectation?.subjects[0], node.arguments[0]] : reflects ? node.arguments : [];
  return receiver && key ? membersOf(code, node, receiver, key) : [];
}

function membersOf(code: Code, node: ts.Node, receiver: ts.Node, key: ts.Node): Access[] {
  return [originOf(code, key), ...argumentsBehind(code, key)].flatMap(keysIn).map((name) => ({ node, receiver, name }));
}

function keysIn(node: ts.Node): string[] {
  if (ts.isStringLiteralLike(node)) return node.text.split(".").slice(0, 1);
  return ts.isObjectLiteralExpression(node) ? node.properties.flatMap((property) => nameOf(property) ?? []) : [];
}

function isHidden(code: Code, { node, receiver, name }: Access): boolean {
  const origin = originOf(code, receiver);
  const realTypes = [receiver, origin, ...argumentsBehind(code, origin)].map((each) => typeOf(code, each));
  const declared = realTypes.flatMap((type) => type.getProperty(name)?.declarations ?? []);
  const real = declared.filter(
    (member) => !isTestCode(code, member) || ts.isClassLike(member.parent) || ts.isParameter(member),
  );
  if (real.length > 0)
    return real.some((member) => !isPublic(member) && !isTestCode(code, member) && !isForeign(member));
  // The object's type has no such member, so only a cast to `any`, or to a shape that the test made up, lets it through.
  if (ts.isCallExpression(node) && !spyingOf(code, node)) return false;
  const claimed = code.checker.getTypeAtLocation(receiver);

  const shape = claimed.getProperty(name)?.declarations?.[0];
  const isMadeUp = !shape || (isTestCode(code, shape) && !ts.isClassLike(shape.parent));
  return (
    isForced(code, receiver) &&
    isMadeUp &&
    (isRealObject(code, origin) || (isObject(code, origin) && ts.isCallExpression(origin)))
  );
}

function isForced(code: Code, node: ts.Node): boolean {
  if (ts.isParenthesizedExpression(node)) return isForced(code, node.expression);
  const variable = ts.isIdentifier(node) ? declarationOf(code, node) : undefined;
  if (!variable || !ts.isVariableDeclaration(variable)) return isCast(node);
  return variable.type?.kind === ts.SyntaxKind.AnyKeyword || isCast(variable.initializer ?? variable);
}
