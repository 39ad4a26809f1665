import type { Program, ResolutionMode, ResolvedModuleWithFailedLookupLocations, SourceFile } from "typescript";
import { ts } from "../../operators/typescript.js";
import { compilerHost } from "./compiler-host.js";

export interface Variant {
  source: SourceFile;
  text: string;
}

/** Unused names and unreachable code are matters of tidiness: the code still means something. */
const untidiness = new Set([6133, 6138, 6192, 6196, 6198, 6199, 7027, 7028]);

/** The variants that have more type errors than the file they were made from. */
export function uncompilable<Some extends Variant>(variants: readonly Some[], program: Program): Some[] {
  return inRounds(variants).flatMap((round) => {
    const trial = withTexts(program, new Map(round.map(({ source, text }) => [source.fileName, text])));
    return round.filter(({ source }) => {
      const errors = errorsIn(trial, source.fileName);
      return errors > 0 && errors > errorsIn(program, source.fileName);
    });
  });
}

/** Not in TypeScript's published types. */
interface Resolutions {
  getResolvedModule(
    from: SourceFile | undefined,
    name: string,
    mode: ResolutionMode,
  ): ResolvedModuleWithFailedLookupLocations | undefined;
}

/** Imports lead where they did before, since a program that was handed to us may have found them in ways of its own. */
function withTexts(program: Program, texts: ReadonlyMap<string, string>): Program {
  const options = { ...program.getCompilerOptions(), types: [], noResolve: true };
  const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
  const host = compilerHost(options, texts, program);
  host.resolveModuleNameLiterals = (literals, path, _reference, _options, file) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(file, literal, options);
      const found = (program as Program & Resolutions).getResolvedModule(
        program.getSourceFile(path),
        literal.text,
        mode,
      );
      return found ?? { resolvedModule: undefined };
    });
  return ts.createProgram({ rootNames: files.map(({ fileName }) => fileName), options, host });
}

/** Making a program is the slow part, so each one tries a variant of every file. */
function inRounds<Some extends Variant>(variants: readonly Some[]): Some[][] {
  const rounds: Some[][] = [];
  const taken = new Map<SourceFile, number>();
  for (const variant of variants) {
    const index = taken.get(variant.source) ?? 0;
    taken.set(variant.source, index + 1);
    (rounds[index] ??= []).push(variant);
  }
  return rounds;
}

function errorsIn(program: Program, path: string): number {
  return program.getSemanticDiagnostics(program.getSourceFile(path)).filter(({ code }) => !untidiness.has(code)).length;
}
