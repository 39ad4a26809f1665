import { type Code, isForeign, oncePerNode } from "./code.js";
import { originOf } from "./origins.js";
import { oncePerProject, sourceFiles } from "./project.js";
import { bare, fieldsOf, type Fn, hasModifier, isPublic, methodsOf, nameOf, nodesIn } from "./syntax.js";
import { ts } from "./typescript.js";

/**
 * - `plain`: a primitive, a function, or a type that the compiler does not know
 * - `foreign`: built in, or from a package
 * - `data`: fields and no methods
 * - `value`: equal by content
 * - `record`: a class that holds data for good and only answers questions about it
 * - `peer`: a role, or a class with behaviour
 */
export type Kind = "plain" | "foreign" | "error" | "data" | "value" | "record" | "peer";

const VAGUE = ts.TypeFlags.Any | ts.TypeFlags.Unknown;

/** The type of an expression, which neither a cast nor a variable of type `any` hides. */
export function typeOf(code: Code, node: ts.Node): ts.Type {
  const { checker } = code;
  const told = checker.getTypeAtLocation(bare(node));
  const better = (): ts.Type | undefined =>
    [node, originOf(code, node)].map((each) => checker.getTypeAtLocation(each)).find((type) => !(type.flags & VAGUE));
  const type = told.flags & VAGUE ? (better() ?? told) : told;
  return type.flags & VAGUE ? type : checker.getNonNullableType(checker.getBaseConstraintOfType(type) ?? type);
}

export function typeNameOf(code: Code, type: ts.Type): string {
  const name = (type.aliasSymbol ?? type.getSymbol())?.name;
  return name && !name.startsWith("__") ? name : code.checker.typeToString(type);
}

export function instanceTypeOf({ checker }: Code, declaration: ts.Node): ts.Type {
  const type = checker.getTypeAtLocation(declaration);
  return type.getConstructSignatures()[0]?.getReturnType() ?? type;
}

export function classOf(type: ts.Type): ts.ClassLikeDeclaration | undefined {
  return type.getSymbol()?.declarations?.find(ts.isClassLike);
}

export function partsOf(type: ts.Type): ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

export function methodNamesOf({ checker }: Code, type: ts.Type): string[] {
  return type
    .getProperties()
    .filter((property) => checker.getNonNullableType(checker.getTypeOfSymbol(property)).getCallSignatures().length > 0)
    .map((property) => property.name);
}

/** What a function gives back, once awaited. */
export function resultOf({ checker }: Code, fn: ts.SignatureDeclaration): ts.Type {
  const type = checker.getSignatureFromDeclaration(fn)?.getReturnType() ?? checker.getAnyType();
  return checker.getAwaitedType(type) ?? type;
}

export function isNothing(type: ts.Type): boolean {
  return partsOf(type).every((part) => part.flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Never));
}

export function kindOf(code: Code, type: ts.Type, seen: ts.Type[] = []): Kind {
  if (type.isUnionOrIntersection()) {
    const kinds = type.types.map((part) => kindOf(code, part, seen));
    return (["peer", "record", "value", "data", "error", "foreign"] as const).find((k) => kinds.includes(k)) ?? "plain";
  }
  if (type.flags & ts.TypeFlags.Any) return guessFromImport(code, type.aliasSymbol?.name);
  if (!(type.flags & ts.TypeFlags.Object)) return "plain";
  const declaration = type.getSymbol()?.declarations?.[0];
  const methods = methodNamesOf(code, type);
  if (isError(type)) return "error";
  if (!declaration || (isForeign(declaration) && !ts.isMappedTypeNode(declaration))) return "foreign";
  if (methods.length === 0) return type.getCallSignatures().length > 0 ? "plain" : "data";
  if (methods.includes("equals")) return "value";
  const owner = classOf(type);
  if (!owner) return "peer";
  return seen.includes(type) ? "record" : kindOfClass(code, owner, [...seen, type]);
}

function isError(type: ts.Type): boolean {
  const parent = classOf(type)?.heritageClauses?.find((clause) => clause.token === ts.SyntaxKind.ExtendsKeyword);
  return (
    /Error$/.test(parent?.types[0]?.expression.getText() ?? "") ||
    ["stack", "message"].every((name) => type.getProperty(name))
  );
}

/** Without type information, a type that comes from the author's own modules is most likely a peer. */
export function guessFromImport({ file }: Code, name: string | undefined): Kind {
  const isOwn = file.statements
    .filter(ts.isImportDeclaration)
    .some(
      (each) =>
        /^["']\./.test(each.moduleSpecifier.getText()) &&
        nodesIn(each).some((n) => ts.isIdentifier(n) && n.text === name),
    );
  if (!name || !isOwn) return "plain";
  return name.endsWith("Error") ? "error" : "peer";
}

function kindOfClass(code: Code, owner: ts.ClassLikeDeclaration, seen: ts.Type[]): Kind {
  const fields = fieldsOf(owner);
  const methods = methodsOf(owner).filter(({ member }) => isPublic(member));
  const holdsOnlyData = fields.every((field) => {
    const type = typeOf(code, field);
    const held = [type, type.getNumberIndexType() ?? type];
    return hasModifier(field, ts.ModifierFlags.Readonly) && held.every((each) => kindOf(code, each, seen) !== "peer");
  });
  const takesCommands = methods.some(({ fn }) => isNothing(resultOf(code, fn)));
  if (fields.length === 0 || !holdsOnlyData || takesCommands || declaresRole(code, owner)) return "peer";
  const makesMoreOfItself = ({ fn }: { fn: Fn }): boolean => classOf(resultOf(code, fn)) === owner;
  const guardsCreation = owner.members.some((member) => ts.isConstructorDeclaration(member) && !isPublic(member));
  return guardsCreation || methods.some(makesMoreOfItself) ? "value" : "record";
}

export function declaresRole(code: Code, owner: ts.ClassLikeDeclaration): boolean {
  return supertypesOf(code, owner).some((type) => type.flags & VAGUE || methodNamesOf(code, type).length > 0);
}

function supertypesOf({ checker }: Code, owner: ts.ClassLikeDeclaration | ts.InterfaceDeclaration): ts.Type[] {
  return (owner.heritageClauses ?? []).flatMap((clause) => clause.types.map((each) => checker.getTypeAtLocation(each)));
}

export function isPeer(code: Code, node: ts.Node): boolean {
  return kindOf(code, typeOf(code, node)) === "peer";
}

/** An object of the author's that hides something behind methods and is no value. */
export function isObject(code: Code, node: ts.Node): boolean {
  return ["peer", "record"].includes(kindOf(code, typeOf(code, node)));
}

const projectTypes = oncePerProject((code) =>
  sourceFiles(code).flatMap((file) =>
    file.statements.filter(
      (each) => ts.isClassDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isTypeAliasDeclaration(each),
    ),
  ),
);

/** The type has one of the names, descends from one, or plays a role of that name without saying so. */
export function isNamed(code: Code, type: ts.Type, names: readonly string[], seen: ts.Type[] = []): boolean {
  if (seen.includes(type)) return false;
  if ([type.aliasSymbol, type.getSymbol()].some((symbol) => symbol && names.includes(symbol.name))) return true;
  const declared = (type.getSymbol()?.declarations ?? []).filter(
    (d) => ts.isClassLike(d) || ts.isInterfaceDeclaration(d),
  );
  const related = type.isUnionOrIntersection() ? type.types : declared.flatMap((each) => supertypesOf(code, each));
  if (related.some((other) => isNamed(code, other, names, [...seen, type]))) return true;
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    projectTypes(code)
      .filter((declaration) => names.includes(nameOf(declaration) ?? ""))
      .map((declaration) => instanceTypeOf(code, declaration))
      .some((role) => methodNamesOf(code, role).length > 0 && code.checker.isTypeAssignableTo(type, role))
  );
}

/** The interfaces and type aliases with methods that a type fits, with or without saying `implements`. */
export function rolesOf(code: Code, type: ts.Type): ts.Declaration[] {
  return projectTypes(code).filter((declaration) => {
    if (ts.isClassDeclaration(declaration)) return false;
    const role = instanceTypeOf(code, declaration);
    return methodNamesOf(code, role).length > 0 && code.checker.isTypeAssignableTo(type, role);
  });
}

/** The class and those that it extends, nearest first. */
export const ancestryOf = oncePerNode((code, owner: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] => {
  const ancestry = new Set([owner]);
  for (const each of ancestry) {
    const parent = each.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
    const base = parent && classOf(code.checker.getTypeAtLocation(parent));
    if (base) ancestry.add(base);
  }
  return [...ancestry];
});

export const projectClasses = oncePerProject((code) => sourceFiles(code).flatMap(nodesIn).filter(ts.isClassLike));

/** The class and those that extend it. */
export function descendantsOf(code: Code, owner: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration[] {
  return [...new Set([owner, ...projectClasses(code).filter((each) => ancestryOf(code, each).includes(owner))])];
}
