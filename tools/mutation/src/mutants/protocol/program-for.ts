import type { CompilerOptions, Identifier, Node, Program } from "typescript";
import type { Files } from "../../files.js";
import { allIn } from "../../operators/reading/syntax.js";
import { ts } from "../../operators/typescript.js";
import { compilerHost } from "./compiler-host.js";
import { compilerPath, projectSettings } from "./project-settings.js";

export interface TypeSources {
  /** The folder that paths are relative to. Imports and `tsconfig.json` are looked up from here. */
  root: string;
  /** More files that stand in for those on disk. They give types and are not mutated. */
  context?: Files;
  /** A program that already holds the files at `root/<path>`, which saves making one. */
  program?: Program;
}

export function programFor(files: Files, { root, context, program: given }: TypeSources): Program {
  const byPath = (some: Files): [string, string][] =>
    Object.entries(some).map(([path, text]) => [compilerPath(root, path), text]);
  if (given && byPath(files).every(([path, text]) => given.getSourceFile(path)?.text === text)) return given;

  const texts = new Map(byPath({ ...context, ...files }));
  const mutated = byPath(files).map(([path]) => path);
  const { options, ambientFiles } = projectSettings(root, mutated);
  const rootNames = [...mutated, ...ambientFiles, ...[...texts.keys()].filter((path) => /\.d\.[cm]?ts$/.test(path))];
  const build = (settings: CompilerOptions, earlier?: Program): Program =>
    ts.createProgram({ rootNames, options: settings, host: compilerHost(settings, texts, earlier) });

  // The types of Node and of the browser take longer to read than all the rest, and much code needs neither.
  if ([...texts.values()].some((text) => importsPackage.test(text))) return build(options);
  const lean = build({ ...options, types: [], lib: languageLibraries(options) });
  return isSelfContained(lean) ? lean : build(options, lean);
}

const importsPackage = /\b(from|import|require)[\s(]*["'][^.]/;

function languageLibraries({ lib, target = ts.ScriptTarget.ESNext }: CompilerOptions): string[] {
  if (lib) return lib.filter((name) => /^lib\.(es|decorators)/.test(name));
  const full = ts.getDefaultLibFileName({ target });
  return [full.includes(".full") ? full.replace(".full", "") : "lib.es2015.d.ts"];
}

function isSelfContained(program: Program): boolean {
  const checker = program.getTypeChecker();
  const isKnown = (name: Identifier): boolean => !!checker.resolveName(name.text, name, ts.SymbolFlags.All, false);
  return program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .every((file) => !importsPackage.test(file.text) && allIn(file).filter(isReference).every(isKnown));
}

function isReference(node: Node): node is Identifier {
  if (!ts.isIdentifier(node) || ts.isConstTypeReference(node.parent)) return false;
  const { name, propertyName, label } = node.parent as { name?: Node; propertyName?: Node; label?: Node };
  return (
    ![name, propertyName, label].includes(node) && !(ts.isQualifiedName(node.parent) && node.parent.right === node)
  );
}
