import type TypeScript from "typescript";
import { exportedBy } from "./exports.js";
import { pathIn, type Project } from "./program.js";
import { compile } from "./type-errors.js";
import { ts } from "./typescript.js";

/** For each export, a line for each thing that a caller can rely on. Parameter names and private members are left out. */
export type PublicTypes = Record<string, string[]>;

export function publicTypesOf(project: Project, entries: readonly string[]): PublicTypes[] {
  const { program } = compile(project);
  const checker = program.getTypeChecker();
  const print = (type: TypeScript.Type, flags = 0): string =>
    checker
      .typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | flags)
      .replace(/import\("[^"]*"[^)]*\)\./g, "");

  const signature = (each: TypeScript.Signature): string => {
    const parameters = each.parameters.map((parameter) => {
      const declaration = parameter.valueDeclaration as TypeScript.ParameterDeclaration | undefined;
      const isOptional = declaration && ts.isParameter(declaration) && checker.isOptionalParameter(declaration);
      const type = checker.getTypeOfSymbol(parameter);
      const rest = declaration?.dotDotDotToken ? "..." : "";
      return isOptional ? `${print(checker.getNonNullableType(type))}?` : rest + print(type);
    });
    return `(${parameters.join(", ")}): ${print(each.getReturnType())}`;
  };
  const shape = (type: TypeScript.Type, prefix: string): string[] => {
    if (!(type.flags & ts.TypeFlags.Object) || checker.isArrayLikeType(type))
      return [prefix + print(type, ts.TypeFormatFlags.InTypeAlias)];
    const members = type.getProperties().filter(isPublic);
    return [
      ...type.getCallSignatures().map(signature),
      ...type
        .getConstructSignatures()
        .filter(({ declaration }) => !declaration || !isHidden(declaration))
        .map((each) => `new ${signature(each)}`),
      ...members.flatMap((member) => {
        const memberType = checker.getTypeOfSymbol(member);
        const name = prefix + checker.symbolToString(member) + (member.flags & ts.SymbolFlags.Optional ? "?" : "");
        const calls = memberType.getCallSignatures();
        return calls.length > 0 ? calls.map((each) => name + signature(each)) : [`${name}: ${print(memberType)}`];
      }),
    ];
  };

  return entries.map((entry) => {
    const source = program.getSourceFile(pathIn(project, entry));
    const described = (source ? exportedBy(checker, source) : []).map(({ name, symbol }) => {
      const lines = [
        ...(symbol.flags & ts.SymbolFlags.Value ? shape(checker.getTypeOfSymbol(symbol), "static ") : []),
        ...(symbol.flags & ts.SymbolFlags.Type ? shape(checker.getDeclaredTypeOfSymbol(symbol), "") : []),
      ];
      return [name, lines.sort()];
    });
    return Object.fromEntries(described) as PublicTypes;
  });
}

function isPublic({ name, valueDeclaration }: TypeScript.Symbol): boolean {
  return name !== "prototype" && !name.startsWith("#") && !(valueDeclaration && isHidden(valueDeclaration));
}

function isHidden(declaration: TypeScript.Declaration): boolean {
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;
}
