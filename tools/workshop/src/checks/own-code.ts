import { type Files, holdTrial, type Mutant, mutantSuspects, type Run } from "@redbar/mutation";
import { isMissed, statusOf } from "./breakages.js";
import { codeFrame } from "./code-frame.js";
import { type Examination, seed, specsOf } from "./examination.js";
import type { Finding, JudgedMutant } from "./verdict.js";

export type OwnMutant = Mutant & Pick<JudgedMutant, "status">;

/** A call that is harmless to repeat can be neither specified nor deleted. */
const isWorthAdvice = ({ operator }: Mutant): boolean => operator !== "CallRepeat";

/** Their spec on mutants of their own code, in workers that no check needs. It must be green there to begin with. */
export async function mutateOwnCode(exam: Examination): Promise<OwnMutant[]> {
  const { signal, files, leads } = exam;
  // With the answers, `fair` and `catches` put the tests to the proof. Without them, these mutants are the only count.
  const isOnlyAdvice = exam.exercise.answers !== undefined;
  const runner = { run: (run: Run) => exam.runner.run({ ...run, givesWay: true }, signal) };
  const judged = exam.analyst.mutantsOf(exam.submission, signal).map(async (made, setNumber) => {
    const set = await made;
    const mutants = isOnlyAdvice ? set.mutants.filter(isWorthAdvice) : set.mutants;
    if (mutants.length === 0) return [];
    const version = exam.version({ ...files, ...set.files });
    const baseline = await exam.run(version, { recordReach: true, detailed: false, givesWay: true });
    if (baseline.stall || baseline.tests.some(({ state }) => state === "failed")) return [];
    const trial = { runner, signal, seed, baseline, specs: specsOf(files), suspectsPerControl: 50 };
    const proof = isOnlyAdvice ? "none" : "control";
    const group = `own code ${setNumber}`;
    const suspects = leads.given(group, mutants, mutantSuspects({ ...set, mutants }, version, baseline), baseline);
    const { outcomes } = await holdTrial({ ...trial, proof }, suspects);
    leads.note(group, mutants, outcomes, baseline);
    return mutants.map((mutant, index) => ({ ...mutant, status: statusOf(outcomes[index]) }));
  });
  return (await Promise.all(judged)).flat();
}

/** One finding for each stretch of their code that no test needs. A survivor may be harmless, so it never blocks. */
export function unneededCode(mutants: readonly OwnMutant[], files: Files): Finding[] {
  const missed = mutants
    .filter((mutant) => isMissed(mutant) && isWorthAdvice(mutant))
    .toSorted(
      (a, b) =>
        a.file.localeCompare(b.file, "en") ||
        a.location.start.line - b.location.start.line ||
        b.original.length - a.original.length,
    );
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
