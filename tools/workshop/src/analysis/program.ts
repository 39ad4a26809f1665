import path from "node:path";
import type { Files } from "@redbar/mutation";
import type TypeScript from "typescript";
import { builtInModule, isBasic, withGlobalsOnly } from "./node-types.js";
import { ts } from "./typescript.js";

/** Code that is held in memory, as if it stood in `root`. */
export interface Project {
  root: string;
  files: Files;
  /** Folders from which its libraries are looked for. */
  packagesFrom: readonly string[];
  /** If given, no file outside these folders is read, whatever an import or a `/// <reference>` names. */
  readable?: readonly string[];
}

// Resolution is a bundler's because that is what Vitest runs: an import may leave out `.js`.
const strict: TypeScript.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  allowImportingTsExtensions: true,
  resolveJsonModule: true,
};

/** Most of a library's declarations, by size, and of no use to a check. */
const docComment = /^[ \t]*\/\*\*[^]*?\*\//gm;

/** Named by the types of Vitest and of Node, and of no use to most code. They are read only with `all`. */
const seldomReached =
  /\/node_modules\/(undici-types|expect-type|tinybench|vite|@vitest\/(mocker|snapshot))\/(?!.*node_modules)/;

// Libraries are parsed once, which is most of what makes a second check quick.
const libraries = new Map<string, TypeScript.SourceFile | undefined>();
const resolutions = ts.createModuleResolutionCache(process.cwd(), (name) => name, strict);

export function pathIn({ root }: Project, file: string): string {
  return path.resolve(root, file).replaceAll(path.sep, "/");
}

export function fileOf({ root }: Project, { fileName }: TypeScript.SourceFile): string {
  return path.relative(root, fileName).replaceAll(path.sep, "/");
}

export function ownFiles(program: TypeScript.Program): TypeScript.SourceFile[] {
  return program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []);
}

function mayRead({ readable }: Project, name: string): boolean {
  return readable?.some((folder) => path.resolve(name).startsWith(folder + path.sep)) ?? true;
}

/** `none` is enough to follow exports. Node's types take longer to read than all the others together. */
export type Libraries = "none" | "withoutNode" | "basicNode" | "all";

export function programOf(project: Project, wanted: Libraries): TypeScript.Program {
  const bare = wanted === "none";
  const hasNode = wanted === "basicNode" || wanted === "all";
  const options = { ...strict, ...(!hasNode && { types: [] }), ...(bare && { lib: undefined, noLib: true }) };
  const texts = new Map(Object.entries(project.files).map(([file, text]) => [pathIn(project, file), text]));
  const inMemory = { fileExists: (name: string) => texts.has(name), readFile: (name: string) => texts.get(name) };
  const importers = bare ? [] : project.packagesFrom.map((folder) => path.join(folder, "index.ts"));
  const resolveOnDisk = (name: string, importer: string): TypeScript.ResolvedModuleWithFailedLookupLocations =>
    ts.resolveModuleName(name, importer, strict, ts.sys, resolutions);
  const nodeTypes = typesNamed("node", hasNode ? importers : []);
  const nodeIndex = nodeTypes.resolvedTypeReferenceDirective?.resolvedFileName;

  const host: TypeScript.CompilerHost = {
    ...ts.createCompilerHost(options),
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
    getCurrentDirectory: () => pathIn(project, "."),
    getModuleResolutionCache: () => resolutions,
    getSourceFile: (name, parsing) => {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, parsing, true);
      if (!mayRead(project, name)) return undefined;
      if (wanted !== "all" && seldomReached.test(name)) return undefined;
      if (wanted === "basicNode" && nodeIndex && !isBasic(nodeIndex, name)) return undefined;
      if (!libraries.has(name)) {
        const read = ts.sys.readFile(name)?.replace(docComment, "");
        const kept = read && name === nodeIndex ? withGlobalsOnly(name, read) : read;
        libraries.set(name, kept === undefined ? undefined : ts.createSourceFile(name, kept, parsing));
      }
      return libraries.get(name);
    },
    resolveModuleNameLiterals: (literals, importer) =>
      literals.map((literal) => {
        const name = literal.text;
        const builtIn = nodeIndex && builtInModule(nodeIndex, literal, importer);
        if (builtIn) return { resolvedModule: builtIn };
        if (!texts.has(importer)) return resolveOnDisk(name, importer);
        if (ts.isExternalModuleNameRelative(name)) return ts.resolveModuleName(name, importer, options, inMemory);
        for (const each of importers) if (resolveOnDisk(name, each).resolvedModule) return resolveOnDisk(name, each);
        return { resolvedModule: undefined };
      }),
    // Two copies of Node's types would clash, so every reference to them gets the same one.
    resolveTypeReferenceDirectiveReferences: (references, importer) =>
      references.map((reference) => {
        const name = typeof reference === "string" ? reference : reference.fileName;
        return name === "node" ? nodeTypes : typesNamed(name, [importer]);
      }),
  };
  return ts.createProgram({ rootNames: [...texts.keys()].filter((name) => name.endsWith(".ts")), options, host });
}

function typesNamed(
  name: string,
  importers: string[],
): TypeScript.ResolvedTypeReferenceDirectiveWithFailedLookupLocations {
  for (const importer of importers) {
    const options = { ...strict, typeRoots: undefined, configFilePath: importer };
    const found = ts.resolveTypeReferenceDirective(name, importer, options, ts.sys);
    if (found.resolvedTypeReferenceDirective) return found;
  }
  return { resolvedTypeReferenceDirective: undefined };
}
