import type { Code } from "../code/code.js";
import {
  declaresRole,
  instanceTypeOf,
  isNamed,
  isNothing,
  isObject,
  kindOf,
  partsOf,
  typeNameOf,
  typeOf,
} from "../code/kinds.js";
import { memberOf } from "../code/messages.js";
import { accessOf, originOf } from "../code/origins.js";
import { isPrivate } from "../code/public-api.js";
import {
  classAround,
  contains,
  fieldsOf,
  type Fn,
  functionIn,
  isPublic,
  isStatic,
  isThis,
  nameOf,
  nodesIn,
  returnsOf,
} from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { usesOf } from "../code/uses.js";
import { defineDesignRule, type Finding, flag, names } from "../rule.js";

interface Options {
  types: string[];
  allow: string[];
  booleans: boolean;
}

const ADVICE = "Let the object do the work, or let it tell its data to a role that is passed in.";

export const noGetters = defineDesignRule<Options>({
  description: "Let an object use its data, instead of handing it out",
  options: { types: names, allow: names, booleans: flag },
  messages: {
    handedOut: `\`{{type}}\` exposes its data through \`{{member}}\`. Code that reads it depends on what the object holds, and makes decisions that belong to the object. ${ADVICE}`,
    taken: `This reads \`{{member}}\`, which is private to \`{{type}}\`. That is a getter without the name. ${ADVICE}`,
  },
  *find(code, options) {
    for (const node of nodesIn(code.file)) {
      yield* gettersOf(code, node, options);
      const access = accessOf(node);
      const member = access && !isThis(access.receiver) && isObject(code, access.receiver) && memberOf(code, access);
      if (member && !isPublic(member) && !contains(classAround(member) ?? node, node) && !isStatic(member)) {
        const type = typeNameOf(code, typeOf(code, access.receiver));
        yield { at: node, messageId: "taken", data: { type, member: access.name } };
      }
    }
  },
});

/** What a private class offers is seen by its owner alone. */
function* gettersOf(code: Code, owner: ts.Node, { types, allow = [], booleans }: Partial<Options>): Iterable<Finding> {
  const members = membersOf(owner);
  if (members.length === 0) return;
  const type = instanceTypeOf(code, owner);
  if (types ? !isNamed(code, type, types) : isPrivate(code, owner) || !["peer", "record"].includes(kindOf(code, type)))
    return;
  for (const member of members.filter(isPublic)) {
    const name = nameOf(member) ?? ts.getNameOfDeclaration(member as ts.Declaration)?.getText();
    if (!name || name === "toString" || allow.includes(name)) continue;
    if (isStatic(member) ? !readsInstance(code, member, type) : !handsOutData(code, member, type, booleans)) continue;
    yield { at: member, messageId: "handedOut", data: { type: nameOf(owner) ?? "This object", member: name } };
  }
}

function readsInstance(code: Code, member: ts.Node, owner: ts.Type): boolean {
  const fn = functionIn(member);
  const isInstance = (node: ts.Node): boolean => typeOf(code, node) === owner;
  return (
    fn !== undefined &&
    returnsOf(fn).some((returned) => isInstance(accessOf(originOf(code, returned))?.receiver ?? member))
  );
}

function membersOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isClassLike(node)) return [...new Set([...fieldsOf(node), ...node.members])];
  if (ts.isInterfaceDeclaration(node)) return node.members;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  return ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type) ? node.type.members : [];
}

function handsOutData(code: Code, member: ts.Node, owner: ts.Type, booleans = false): boolean {
  const { checker } = code;
  if (ts.isSetAccessor(member)) return false;
  const [signature] = checker.getNonNullableType(checker.getTypeAtLocation(member)).getCallSignatures();
  if (!signature) return true;
  const result = checker.getAwaitedType(signature.getReturnType()) ?? signature.getReturnType();
  if (listsPeersForRole(code, member, result)) return false;
  const fn = functionIn(member);
  const isField = (node: ts.Node): boolean => {
    const origin = originOf(code, node);
    const whole = accessOf(origin)?.receiver ?? (ts.isElementAccessExpression(origin) ? origin.expression : undefined);
    return whole !== undefined && isThis(whole);
  };
  if (fn && returnsOf(fn).some(isField)) return true;
  const isVerdict = partsOf(result).every((part) => part.flags & ts.TypeFlags.BooleanLike);
  const isMoreOfItself = result.getSymbol() === owner.getSymbol();
  const needsNothing =
    signature.parameters.length === 0 || (fn !== undefined && !isVerdict && ignoresArguments(code, fn));
  if (booleans && isVerdict) return true;
  return needsNothing && !isNothing(result) && !isVerdict && !isMoreOfItself;
}

function ignoresArguments(code: Code, fn: Fn): boolean {
  const isIgnored = (each: ts.ParameterDeclaration): boolean =>
    ts.isIdentifier(each.name) && usesOf(code, each).length === 0;
  return fn.parameters.every(isIgnored) && returnsOf(fn).some((returned) => nodesIn(returned).some(isThis));
}

/** A repository is there to find objects, which then keep their data to themselves. */
function listsPeersForRole(code: Code, member: ts.Node, result: ts.Type): boolean {
  const [item] = (kindOf(code, result) === "foreign" && (result as ts.TypeReference).typeArguments) || [];
  const isOfRole = !ts.isClassLike(member.parent) || declaresRole(code, member.parent);
  return item !== undefined && kindOf(code, item) === "peer" && isOfRole;
}
