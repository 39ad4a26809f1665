import type TypeScript from "typescript";
import { LastAnswer } from "./last-answer.js";
import { fileOf, ownFiles, programOf, type Project } from "./program.js";
import { ts } from "./typescript.js";

export interface Export {
  name: string;
  /** The same for every export of one declaration, under whatever name and through however many files. */
  origin: string;
  /** Whether it exists at run time. */
  isValue: boolean;
}

export type ExportsByFile = Record<string, Export[]>;

const lastExports = new LastAnswer<ExportsByFile>();

export function exportsOf(project: Project): ExportsByFile {
  return lastExports.to(project, () => readExports(project));
}

function readExports(project: Project): ExportsByFile {
  const program = programOf(project, "none");
  const checker = program.getTypeChecker();
  return Object.fromEntries(
    ownFiles(program).map((source) => {
      const file = fileOf(project, source);
      const exports = exportedBy(checker, source).map(({ name, symbol }): Export => {
        const [declaration] = symbol.declarations ?? [];
        if (!declaration) return { name, origin: `${file}#${name}`, isValue: true };
        const origin = `${fileOf(project, declaration.getSourceFile())}@${declaration.pos}`;
        return { name, origin, isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0 };
      });
      return [file, exports];
    }),
  );
}

export function exportedBy(
  checker: TypeScript.TypeChecker,
  source: TypeScript.SourceFile,
): { name: string; symbol: TypeScript.Symbol }[] {
  const module = checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : []).map((symbol) => ({
    name: symbol.name,
    symbol: symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  }));
}
