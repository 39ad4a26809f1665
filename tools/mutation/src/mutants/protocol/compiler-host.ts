import type { CompilerHost, CompilerOptions, Program, SourceFile } from "typescript";
import { ts } from "../../operators/typescript.js";

/** Parsing the standard library is most of the work, and the gate asks for one program after another. */
const libraries = new Map<string, SourceFile>();

/** Reads `texts` in place of the files at those paths, and takes from `earlier` the files that it has already parsed. */
export function compilerHost(
  options: CompilerOptions,
  texts: ReadonlyMap<string, string>,
  earlier?: Program,
): CompilerHost {
  const disk = ts.createCompilerHost(options);
  const known = new Set([...texts.keys(), ...(earlier?.getSourceFiles().map(({ fileName }) => fileName) ?? [])]);
  const folders = new Set([...known].flatMap(foldersAbove));
  const readFile = (path: string): string | undefined =>
    texts.get(path) ?? earlier?.getSourceFile(path)?.text ?? disk.readFile(path);
  return {
    ...disk,
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    readFile,
    fileExists: (path) => known.has(path) || disk.fileExists(path),
    directoryExists: (path) => folders.has(path.replace(/\/$/, "")) || ts.sys.directoryExists(path),
    getSourceFile(path, format) {
      const text = readFile(path);
      if (text === undefined) return undefined;
      const parsed = earlier?.getSourceFile(path) ?? libraries.get(path);
      if (parsed?.text === text) return parsed;
      const file = ts.createSourceFile(path, text, format);
      if (file.isDeclarationFile && path.includes("/node_modules/")) libraries.set(path, file);
      return file;
    },
  };
}

function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}
