import type { Code } from "./code.js";
import { declaresRole, instanceTypeOf, kindOf, rolesOf, typeOf } from "./kinds.js";
import { importOf } from "./origins.js";
import { isPrivate } from "./public-api.js";
import { fieldsOf, nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";

const REACHES_OUT = /^(console|process|fetch|globalThis|Date|performance|set(Timeout|Interval|Immediate))$/;

/** Node's modules that only compute. */
const PURE_MODULE = /^(node:)?(path|util|buffer|url|querystring|assert|events)(\/|$)/;

/**
 * A counter, a queue or the like, which is its owner's business in whichever file it stands. It reaches nothing outside
 * and plays no public role, so nobody has a reason to replace it. Unless it is private, it must also keep state of its
 * own and hold no peer.
 */
export function isPart(code: Code, candidate: ts.ClassLikeDeclaration): boolean {
  if (reachesOut(code, candidate)) return false;
  const roles = rolesOf(code, instanceTypeOf(code, candidate));
  if (isPrivate(code, candidate)) return roles.every((role) => isPrivate(code, role));
  const fields = fieldsOf(candidate);
  return (
    fields.length > 0 &&
    !fields.some((field) => holdsPeer(code, field)) &&
    !declaresRole(code, candidate) &&
    roles.length === 0
  );
}

function holdsPeer(code: Code, field: ts.Node): boolean {
  const type = typeOf(code, field);
  const elements = (type as ts.TypeReference).typeArguments ?? [];
  return [type, ...elements].some((held) => kindOf(code, held) === "peer" || held.getCallSignatures().length > 0);
}

function reachesOut(code: Code, candidate: ts.ClassLikeDeclaration): boolean {
  return nodesIn(candidate).some((node) => {
    if (ts.isNewExpression(node)) return !isPrivate(code, candidate) && kindOf(code, typeOf(code, node)) === "peer";
    if (!ts.isIdentifier(node) || ts.isTypeReferenceNode(node.parent)) return false;
    const module = importOf(code, node)?.from ?? ".";
    return REACHES_OUT.test(node.text) || !(module.startsWith(".") || PURE_MODULE.test(module));
  });
}
