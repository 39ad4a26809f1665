import {
  type Files,
  holdTrial,
  type Mutant,
  mutantSuspects,
  type Outcome,
  type Run,
  type Suspect,
  type Trial,
} from "@redbar/mutation";
import { isMissed, statusOf } from "./breakages.js";
import { codeFrame } from "./code-frame.js";
import { type Examination, seed, specsOf } from "./examination.js";
import type { Finding, JudgedMutant } from "./verdict.js";

export type OwnMutant = Mutant & Pick<JudgedMutant, "status">;

/** A call that is harmless to repeat can be neither specified nor deleted. */
const isWorthAdvice = ({ operator }: Mutant): boolean => operator !== "CallRepeat";

const outermostFirst = (one: Mutant, other: Mutant): number =>
  one.file.localeCompare(other.file, "en") ||
  one.location.start.line - other.location.start.line ||
  other.original.length - one.original.length;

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
    const trial = { runner, signal, seed, baseline, specs: specsOf(files) };
    const group = `own code ${setNumber}`;
    const suspects = leads.given(group, mutants, mutantSuspects({ ...set, mutants }, version, baseline), baseline);
    const outcomes = isOnlyAdvice
      ? await untilEachLineHasAMiss({ ...trial, proof: "none", suspectsPerControl: Infinity }, mutants, suspects)
      : (await holdTrial({ ...trial, proof: "control", suspectsPerControl: 50 }, suspects)).outcomes;
    leads.note(group, mutants, outcomes, baseline);
    return mutants.flatMap((mutant, index) =>
      outcomes[index] ? { ...mutant, status: statusOf(outcomes[index]) } : [],
    );
  });
  return (await Promise.all(judged)).flat();
}

/** Advice names only the outermost miss of a line, so the mutants after it are not tried, and have no outcome. */
async function untilEachLineHasAMiss(
  trial: Trial,
  mutants: readonly Mutant[],
  suspects: readonly Suspect[],
): Promise<(Outcome | undefined)[]> {
  const outcomes: (Outcome | undefined)[] = [];
  const missOnLine = new Map<string, Promise<boolean>>();
  for (const [index, { file, location }] of [...mutants.entries()].sort(([, a], [, b]) => outermostFirst(a, b))) {
    const line = `${file}:${location.start.line}`;
    const isMiss = async (): Promise<boolean> => {
      [outcomes[index]] = (await holdTrial(trial, [suspects[index] as Suspect])).outcomes;
      return outcomes[index]?.kind === "missed";
    };
    missOnLine.set(line, missOnLine.get(line)?.then((found) => found || isMiss()) ?? isMiss());
  }
  await Promise.all(missOnLine.values());
  return outcomes;
}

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
