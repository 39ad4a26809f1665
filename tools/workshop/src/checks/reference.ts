import type { Files, Instrumented } from "@redbar/mutation";
import type { ExportsByFile } from "../analysis/exports.js";
import type { Answers } from "../exercises/exercise.js";
import { sourceOf } from "../exercises/files.js";
import type { Examination } from "./examination.js";

/** What is worked out from an exercise's answers once, for any number of submissions. */
export interface Reference {
  answers: Answers;
  source: Files;
  exports: Promise<ExportsByFile>;
  instrumented: Promise<Instrumented>[];
  /** By mutant, the rule that it breaks. Filled in as mutants are missed. */
  rulesBroken: Map<string, number | undefined>;
}

const references = new WeakMap<Answers, Reference>();

export function referenceFor(exam: Examination, answers: Answers): Reference {
  const known = references.get(answers);
  if (known) return known;
  const source = sourceOf(answers.solution);
  // No signal: the next save needs these just as much.
  const exports = exam.analyst.ask("exportsOf", [exam.project(source)]);
  const instrumented = exam.analyst.mutantsOf(exam.project(source));
  Promise.all([exports, ...instrumented]).catch(() => references.delete(answers));
  const reference = { answers, source, exports, instrumented, rulesBroken: new Map() };
  references.set(answers, reference);
  return reference;
}
