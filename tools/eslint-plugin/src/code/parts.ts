import type { Code } from "./code.js";
import { declaresRole, instanceTypeOf, kindOf, methodNamesOf, projectTypes, typeOf } from "./kinds.js";
import { importOf } from "./origins.js";
import { fieldsOf, nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";

const REACHES_OUT = /^(console|process|fetch|globalThis|Date|performance|set(Timeout|Interval|Immediate))$/;

/**
 * A counter, a queue or the like, which is its owner's business in whichever file it stands. It keeps state of its own,
 * plays no role, holds no peer and reaches nothing outside, so nobody has a reason to replace it.
 */
export function isPart(code: Code, candidate: ts.ClassLikeDeclaration): boolean {
  const fields = fieldsOf(candidate);
  return (
    fields.length > 0 &&
    !fields.some((field) => holdsPeer(code, field)) &&
    !playsRole(code, candidate) &&
    !reachesOut(code, candidate)
  );
}

function holdsPeer(code: Code, field: ts.Node): boolean {
  const type = typeOf(code, field);
  const elements = (type as ts.TypeReference).typeArguments ?? [];
  return [type, ...elements].some((held) => kindOf(code, held) === "peer" || held.getCallSignatures().length > 0);
}

/** With or without saying `implements`. */
function playsRole(code: Code, candidate: ts.ClassLikeDeclaration): boolean {
  const type = instanceTypeOf(code, candidate);
  return (
    declaresRole(code, candidate) ||
    projectTypes(code)
      .filter((declaration) => !ts.isClassDeclaration(declaration))
      .map((declaration) => instanceTypeOf(code, declaration))
      .some((role) => methodNamesOf(code, role).length > 0 && code.checker.isTypeAssignableTo(type, role))
  );
}

function reachesOut(code: Code, candidate: ts.ClassLikeDeclaration): boolean {
  return nodesIn(candidate).some((node) => {
    if (ts.isNewExpression(node)) return kindOf(code, typeOf(code, node)) === "peer";
    if (!ts.isIdentifier(node) || ts.isTypeReferenceNode(node.parent)) return false;
    return REACHES_OUT.test(node.text) || importOf(code, node)?.from.startsWith(".") === false;
  });
}
