import type { Files, Mutant } from "@redbar/mutation";
import type TypeScript from "typescript";
import { ts } from "./typescript.js";

/** For each mutant, the function, class or `Class.method` that it is in. A private member goes by its class. */
export function enclosingNames(files: Files, mutants: readonly Mutant[]): (string | undefined)[] {
  const sources = new Map(
    Object.entries(files).map(([file, text]) => [file, ts.createSourceFile(file, text, ts.ScriptTarget.Latest)]),
  );
  return mutants.map(({ file, location: { start } }) => {
    const source = sources.get(file);
    const position = source?.getPositionOfLineAndCharacter(start.line - 1, start.column - 1) ?? 0;
    const holds = ({ pos, end }: TypeScript.Node): boolean => pos <= position && position < end;
    const statement = source?.statements.find(holds);
    if (!statement) return undefined;
    if (ts.isVariableStatement(statement)) return nameOf(statement.declarationList.declarations.find(holds));
    const member = ts.isClassDeclaration(statement) ? statement.members.find(holds) : undefined;
    const isPublic = member && !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier);
    if (member && ts.isConstructorDeclaration(member)) return `new ${nameOf(statement)}`;
    return [nameOf(statement), isPublic && nameOf(member)].filter(Boolean).join(".") || undefined;
  });
}

function nameOf(node: TypeScript.Node | undefined): string | undefined {
  const name = (node as TypeScript.NamedDeclaration | undefined)?.name;
  return name && ts.isIdentifier(name) ? name.text : undefined;
}
