import type { Code } from "../code/code.js";
import { declaresRole, instanceTypeOf, isNamed, isNothing, kindOf, partsOf } from "../code/kinds.js";
import { accessOf, originOf } from "../code/origins.js";
import { fieldsOf, functionIn, isPublic, isStatic, isThis, nameOf, nodesIn, returnsOf } from "../code/syntax.js";
import { ts } from "../code/typescript.js";
import { defineDesignRule, names } from "../rule.js";

export const noGetters = defineDesignRule<{ types: string[]; allow: string[] }>({
  description: "Let an object use its data, instead of handing it out",
  options: { types: names, allow: names },
  messages: {
    handedOut:
      "`{{type}}` hands out its data through `{{member}}`. Whoever reads it depends on what the object holds, and takes decisions that belong to the object. Have the object do the work, or tell its data to a role that is passed in.",
  },
  *find(code, { types, allow = [] }) {
    for (const owner of nodesIn(code.file)) {
      const members = membersOf(owner);
      if (members.length === 0) continue;
      const type = instanceTypeOf(code, owner);
      if (!(types ? isNamed(code, type, types) : ["peer", "record"].includes(kindOf(code, type)))) continue;
      for (const member of members.filter((each) => isPublic(each) && !isStatic(each))) {
        const name = nameOf(member);
        if (!name || name === "toString" || allow.includes(name) || !handsOutData(code, member, type)) continue;
        yield { at: member, messageId: "handedOut", data: { type: nameOf(owner) ?? "This class", member: name } };
      }
    }
  },
});

function membersOf(node: ts.Node): readonly ts.Node[] {
  if (ts.isClassLike(node)) return [...new Set([...fieldsOf(node), ...node.members])];
  if (ts.isInterfaceDeclaration(node)) return node.members;
  return ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type) ? node.type.members : [];
}

function handsOutData(code: Code, member: ts.Node, owner: ts.Type): boolean {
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
  return signature.parameters.length === 0 && !isNothing(result) && !isVerdict && !isMoreOfItself;
}

/** A repository is there to find objects, which then keep their data to themselves. */
function listsPeersForRole(code: Code, member: ts.Node, result: ts.Type): boolean {
  const [item] = (kindOf(code, result) === "foreign" && (result as ts.TypeReference).typeArguments) || [];
  const isOfRole = !ts.isClassLike(member.parent) || declaresRole(code, member.parent);
  return item !== undefined && kindOf(code, item) === "peer" && isOfRole;
}
