import type { Files } from "@redbar/mutation";
import { codeFrame } from "../code-frame.js";
import { isWorthAdvice, outermostFirst, type OwnMutant } from "../facts/own-mutants.js";
import { isMissed } from "../running/outcomes.js";
import type { Finding } from "../verdict.js";

/** One finding for each stretch of their code that no test needs. A survivor may be harmless, so it never blocks. */
export function unneededCode(mutants: readonly OwnMutant[], files: Files): Finding[] {
  const missed = mutants.filter((mutant) => isMissed(mutant) && isWorthAdvice(mutant)).toSorted(outermostFirst);
  const outermost: OwnMutant[] = [];
  for (const mutant of missed) {
    const last = outermost.at(-1);
    if (last?.file !== mutant.file || last.location.end.line < mutant.location.start.line) outermost.push(mutant);
  }
  return outermost.map(({ file, location: { start }, description, status }) => ({
    code: "unneeded-code",
    message:
      status === "uncovered"
        ? "No test runs this code of yours."
        : `In your own code, nothing fails when ${description}.`,
    remedy: "If a rule needs it, specify it. If not, delete it, unless the brief leaves it open.",
    detail: codeFrame(files[file] ?? "", start.line),
    file,
    line: start.line,
  }));
}
