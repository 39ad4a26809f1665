import type TypeScript from "typescript";
import { fileOf, ownFiles, type Project } from "../analysis/program.js";
import { ts } from "../analysis/typescript.js";
import { isGiven } from "../exercises/files.js";
import type { Part } from "./structure.js";

/** Each part, by its declaration. A parameter whose type is a function, written in place, is a role too. */
export function partsOf(project: Project, program: TypeScript.Program): Map<TypeScript.Node, Part> {
  const parts = new Map<TypeScript.Node, Part>();
  for (const source of ownFiles(program)) {
    const file = fileOf(project, source);
    const add = (node: TypeScript.NamedDeclaration, kind: Part["kind"]): void => {
      const line = source.getLineAndCharacterOfPosition(node.getStart()).line + 1;
      parts.set(node, { name: node.name?.getText() ?? "default", kind, file, line, isGiven: isGiven(file) });
    };
    const declarations = source.statements.flatMap((statement): readonly TypeScript.Node[] =>
      ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement],
    );
    for (const declaration of declarations) {
      const kind = kindOf(declaration);
      if (!kind) continue;
      add(declaration as TypeScript.NamedDeclaration, kind);
      if (isGiven(file)) continue;
      for (const parameter of parametersOf(declaration))
        if (parameter.type && hasBehaviour(parameter.type)) add(parameter, "role");
    }
  }
  return parts;
}

function kindOf(node: TypeScript.Node): Part["kind"] | undefined {
  if (ts.isClassDeclaration(node)) return "class";
  if (ts.isFunctionDeclaration(node)) return node.body && "function";
  if (ts.isVariableDeclaration(node)) return node.initializer && holdsCode(node.initializer) ? "function" : undefined;
  if (ts.isTypeAliasDeclaration(node)) return hasBehaviour(node.type) ? "role" : undefined;
  return ts.isInterfaceDeclaration(node) && hasBehaviour(node) ? "role" : undefined;
}

function holdsCode(node: TypeScript.Node): boolean {
  return ts.isFunctionLike(node) || (ts.forEachChild(node, holdsCode) ?? false);
}

function hasBehaviour(type: TypeScript.Node): boolean {
  if (ts.isFunctionLike(type)) return !ts.isIndexSignatureDeclaration(type);
  if (ts.isPropertySignature(type)) return type.type !== undefined && ts.isFunctionTypeNode(type.type);
  return (ts.isInterfaceDeclaration(type) || ts.isTypeLiteralNode(type)) && type.members.some(hasBehaviour);
}

function parametersOf(node: TypeScript.Node): readonly TypeScript.ParameterDeclaration[] {
  const code = ts.isClassDeclaration(node)
    ? node.members.find(ts.isConstructorDeclaration)
    : ts.isVariableDeclaration(node)
      ? node.initializer
      : node;
  return code && ts.isFunctionLike(code) ? code.parameters.filter(({ name }) => ts.isIdentifier(name)) : [];
}
