import type TypeScript from "typescript";
import { programOf, type Project } from "../analysis/program.js";
import { ts } from "../analysis/typescript.js";
import { partsOf } from "./parts.js";
import type { Part, Relation, Structure } from "./structure.js";

/** Who calls whom, and who plays which role. What is given is looked at only from outside, and left out if unused. */
export function structureOf(project: Project): Structure {
  const program = programOf(project, "withoutNode");
  const checker = program.getTypeChecker();
  const parts = partsOf(project, program);
  const found: { from: Part; to: Part; kind: Relation["kind"]; messages: Set<string> }[] = [];

  const around = (node: TypeScript.Node | undefined): Part | undefined => {
    const declaration = ts.findAncestor(node, (each) => parts.has(each));
    return declaration && parts.get(declaration);
  };
  const ofType = (type: TypeScript.Type | undefined): Part | undefined => {
    const present = type && checker.getNonNullableType(checker.getAwaitedType(type) ?? type);
    return around(present?.getSymbol()?.declarations?.[0]);
  };
  const relate = (from: Part | undefined, kind: Relation["kind"], to: Part | undefined, message?: string): void => {
    if (!from || !to || from === to || from.isGiven) return;
    if (kind === "plays" && (from.kind === "role" || to.kind === "function")) return;
    let relation = found.find((each) => each.from === from && each.to === to && each.kind === kind);
    if (!relation) found.push((relation = { from, to, kind, messages: new Set() }));
    if (message) relation.messages.add(message);
  };

  const visit = (node: TypeScript.Node, part: Part): void => {
    if (ts.isCallExpression(node)) {
      const message = ts.isPropertyAccessExpression(node.expression) ? node.expression.name.text : undefined;
      const [signature] = checker.getTypeAtLocation(node.expression).getNonNullableType().getCallSignatures();
      relate(part, "calls", around(signature?.declaration), message);
    }
    if (ts.isNewExpression(node)) relate(part, "creates", ofType(checker.getTypeAtLocation(node)));
    if (ts.isExpressionWithTypeArguments(node) && ts.isHeritageClause(node.parent))
      relate(part, "plays", ofType(checker.getTypeAtLocation(node)));
    // A value plays the role that is asked for where it is passed, returned or stored, `implements` or not.
    else if (ts.isExpression(node) && !ts.isLiteralExpression(node)) {
      const role = ofType(checker.getContextualType(node));
      if (role?.kind === "role") relate(ofType(checker.getTypeAtLocation(node)), "plays", role);
    }
    ts.forEachChild(node, (child) => visit(child, part));
  };
  for (const [declaration, part] of parts) if (part.kind !== "role" && !part.isGiven) visit(declaration, part);

  const shown = [...parts.values()].filter((part) => !part.isGiven || found.some(({ to }) => to === part));
  return {
    parts: shown,
    relations: found.map(({ from, to, kind, messages }) => ({
      from: shown.indexOf(from),
      to: shown.indexOf(to),
      kind,
      messages: [...messages],
    })),
  };
}
