import type { Files, Instrumented, Version } from "@redbar/mutation";
import type { Export, ExportsByFile } from "../../analysis/exports.js";
import type { Answers } from "../../exercises/exercise.js";
import { contractFile, sourceOf, specOf } from "../../exercises/files.js";
import type { CheckContext } from "../context.js";
import { Facades } from "../running/facades.js";
import { type Fact, fact } from "./fact.js";
import { ownExports } from "./own-work.js";

/** An exercise's answers, and what is worked out from them once for any number of submissions. */
interface Reference extends Answers {
  source: Files;
  exports: Promise<ExportsByFile>;
  mutantSets: Promise<Instrumented>[];
}

const references = new WeakMap<Answers, Reference>();

export function reference(context: CheckContext): Reference {
  const { answers, name } = context.exercise;
  if (!answers) throw new Error(`A check asked for the answers of ${name}, which has none`);
  const known = references.get(answers);
  if (known) return known;
  const source = sourceOf(answers.solution);
  // No signal: the next save needs these just as much.
  const exports = context.tools.analysis.ask("exportsOf", [context.project(source)]);
  // In an open exercise, only the excused mutants of our code are ever tried.
  const needsMutants = !answers.acceptance || answers.excused.length > 0;
  const mutantSets = needsMutants ? context.tools.analysis.mutantsOf(context.project(source)) : [];
  Promise.all([exports, ...mutantSets]).catch(() => references.delete(answers));
  references.set(answers, { ...answers, source, exports, mutantSets });
  return reference(context);
}

/** Our tests of the brief's rules, which can run on their code. */
export function referenceSpec(context: CheckContext): Files {
  const { acceptance, solution } = reference(context);
  return acceptance ?? specOf(solution);
}

/** What `src/index.ts` must export. */
export const contract: Fact<Export[]> = fact(async (context) => {
  const { answers, starter } = context.exercise;
  const exports = answers
    ? reference(context).exports
    : context.analyse("exportsOf", [context.project(sourceOf(starter))]);
  return (await exports)[contractFile] ?? [];
});

export const facades: Fact<Facades> = fact(
  async (context) => new Facades(context.files, await ownExports(context), await reference(context).exports),
);

/** Puts their spec on the reference, with some of its files changed. */
export const onReference: Fact<(changed?: Files) => Version> = fact(async (context) => {
  const theirs = await facades(context);
  return (changed) => context.version(theirs.running({ ...reference(context).source, ...changed }));
});
