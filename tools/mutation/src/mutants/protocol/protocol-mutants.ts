import type { Program, SourceFile } from "typescript";
import type { Files } from "../../files.js";
import { ts } from "../../operators/typescript.js";
import { applyMutant } from "../apply-mutant.js";
import { Lines } from "../lines.js";
import type { IgnoredMutant, Instrumented, Mutant } from "../mutant.js";
import type { Scope } from "../scope.js";
import { UnparsableSource } from "../unparsable-source.js";
import { type Candidate, candidatesIn } from "./candidates.js";
import { uncompilable } from "./compile-check.js";
import { programFor, type TypeSources } from "./program-for.js";
import { compilerPath } from "./project-settings.js";
import { SwitchedText } from "./switched-text.js";

/** The mutants of the protocol operators. Their ids begin with `p`, which sets them apart from Stryker's numbers. */
export function protocolMutants(files: Files, options: TypeSources & Scope): Instrumented {
  const scripts = Object.entries(files).filter(([path]) => /\.([cm]?[jt]s|[jt]sx)$/.test(path));
  if (scripts.length === 0) return { files: {}, mutants: [], ignored: [] };
  const program = programFor(Object.fromEntries(scripts), options);
  const types = { program, checker: program.getTypeChecker() };
  const candidates = scripts.flatMap(([file]) =>
    candidatesIn(file, sourceOf(file, options.root, program), types, options),
  );
  return onSwitch(compiling(candidates, program));
}

function sourceOf(file: string, root: string, program: Program): SourceFile {
  const source = program.getSourceFile(compilerPath(root, file));
  if (!source) throw new UnparsableSource(file, "TypeScript does not read it");
  const [error] = program.getSyntacticDiagnostics(source);
  if (!error) return source;
  const problem = ts.flattenDiagnosticMessageText(error.messageText, " ");
  throw new UnparsableSource(file, problem, new Lines(source.text).positionOf(error.start));
}

function compiling(candidates: Candidate[], program: Program): Candidate[] {
  const variants = candidates
    .filter(({ doubtful, ignoreReason }) => doubtful && !ignoreReason)
    .map((candidate) => {
      const { source, mutant } = candidate;
      return { candidate, source, text: applyMutant(source.text, { id: "", ...mutant }) };
    });
  const rejected = new Set(uncompilable(variants, program).map(({ candidate }) => candidate));
  return candidates.filter((candidate) => !rejected.has(candidate));
}

function onSwitch(candidates: Candidate[]): Instrumented {
  const texts = new Map<string, SwitchedText>();
  const mutants: Mutant[] = [];
  const ignored: IgnoredMutant[] = [];
  for (const [index, { source, mutant: found, changes, ignoreReason }] of candidates.entries()) {
    const mutant = { id: `p${index}`, ...found };
    const text = texts.get(mutant.file) ?? new SwitchedText(source);
    if (ignoreReason) {
      ignored.push({ ...mutant, reason: ignoreReason });
    } else if (text.add(mutant.id, changes)) {
      mutants.push(mutant);
      texts.set(mutant.file, text);
    } else {
      ignored.push({ ...mutant, reason: "It would copy a tagged template of several lines" });
    }
  }
  return { files: Object.fromEntries([...texts].map(([file, text]) => [file, text.toString()])), mutants, ignored };
}
