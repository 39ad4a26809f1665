import { type Code, isForeign, oncePerFile, oncePerNode } from "./code.js";
import { instanceTypeOf, kindOf, partsOf } from "./kinds.js";
import { declarationOf } from "./origins.js";
import { indexOf } from "./project.js";
import { fieldsOf, isPublic } from "./syntax.js";
import { ts } from "./typescript.js";

interface Api {
  /** What `src/index.ts` exports, and the types that those declarations show to their users. */
  declarations: Set<ts.Node>;
  /** The files that the index leads to. */
  files: Set<ts.SourceFile>;
  /** If not, as with one function that starts a whole program, the objects behind it are each other's peers. */
  hasOwnObjects: boolean;
}

/**
 * A class, type or function that serves the project's exports and is hidden from their users, in whichever file it
 * stands. With no `src/index.ts` there is no telling, and code that no export uses serves nobody.
 */
export function isPrivate(code: Code, declaration: ts.Node): boolean {
  const api = apiOf(code);
  const file = declaration.getSourceFile();
  if (!api?.files.has(file) || api.declarations.has(declaration) || isGiven(declaration)) return false;
  return api.hasOwnObjects || !declaresObject(code, declaration);
}

function isGiven(node: ts.Node): boolean {
  return node.getSourceFile().fileName.includes("/src/given/");
}

function declaresObject(code: Code, node: ts.Node): boolean {
  const isType =
    ts.isClassLike(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isTypeLiteralNode(node);
  return (
    (isType || ts.isObjectLiteralExpression(node)) &&
    ["peer", "value", "record"].includes(kindOf(code, instanceTypeOf(code, node)))
  );
}

export function isPrivateType(code: Code, type: ts.Type): boolean {
  return partsOf(type).every((part) => {
    const declaration = (type.aliasSymbol ?? part.getSymbol())?.declarations?.[0];
    return declaration !== undefined && isPrivate(code, declaration);
  });
}

const apiOf = oncePerFile((code) => {
  const index = indexOf(code);
  return index && apiFrom(code, index);
});

const apiFrom = oncePerNode((code, index: ts.SourceFile): Api => {
  const { checker } = code;
  const module = checker.getSymbolAtLocation(index);
  const exported = (module ? checker.getExportsOfModule(module) : []).flatMap(
    (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ?? [],
  );
  const declarations = new Set<ts.Node>(exported);
  for (const declaration of declarations) {
    const shown = isForeign(declaration)
      ? []
      : typesShownBy(code, declaration, exported.includes(declaration as never));
    for (const each of shown) declarations.add(each);
  }
  const files = new Set([index]);
  for (const file of files) for (const imported of filesImportedBy(code, file)) files.add(imported);
  const hasOwnObjects = exported.some((each) => ts.isClassLike(each) && !isGiven(each) && declaresObject(code, each));
  return { declarations, files, hasOwnObjects };
});

function filesImportedBy({ checker }: Code, file: ts.SourceFile): ts.SourceFile[] {
  return file.statements
    .flatMap((each) =>
      ts.isImportDeclaration(each) || ts.isExportDeclaration(each) ? (each.moduleSpecifier ?? []) : [],
    )
    .flatMap((name) => checker.getSymbolAtLocation(name)?.declarations ?? [])
    .filter(ts.isSourceFile)
    .filter((imported) => !isForeign(imported));
}

/** Only the constructor of an exported class is for users: that of its base class is for the class itself. */
function typesShownBy(code: Code, node: ts.Node, isExported: boolean): ts.Node[] {
  const inside = (children: readonly ts.Node[]): ts.Node[] =>
    children.flatMap((each) => typesShownBy(code, each, false));
  if (ts.isClassLike(node)) {
    const members = [
      ...fieldsOf(node),
      ...node.members.filter((each) => isExported || !ts.isConstructorDeclaration(each)),
    ];
    return inside([...(node.heritageClauses ?? []), ...members.filter(isPublic)]);
  }
  if (ts.isFunctionLike(node)) {
    const result = node.type || ts.isConstructorDeclaration(node) ? [] : inferredFor(code, node);
    return [...inside([...node.parameters, ...(node.type ? [node.type] : [])]), ...result];
  }
  if (ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node))
    return node.type ? inside([node.type]) : inferredFor(code, node);
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isExpressionWithTypeArguments(node) && node.expression;
  const named = name && declarationOf(code, name);
  const children: ts.Node[] = [];
  if (!ts.isObjectLiteralExpression(node)) node.forEachChild((child) => void children.push(child));
  return [...(named ? [named] : []), ...(ts.isTypeLiteralNode(node) ? [node] : []), ...inside(children)];
}

function inferredFor({ checker }: Code, node: ts.Declaration): ts.Node[] {
  const signature = ts.isFunctionLike(node) ? checker.getSignatureFromDeclaration(node) : undefined;
  return partsOf(signature?.getReturnType() ?? checker.getTypeAtLocation(node))
    .flatMap((type) => [type, ...((type as ts.TypeReference).typeArguments ?? [])])
    .flatMap((type) => type.getSymbol()?.declarations ?? []);
}
