import {
  type Files,
  holdTrial,
  type Mutant,
  mutantSuspects,
  type Outcome,
  type Suspect,
  type TestId,
} from "@redbar/mutation";
import { excuseFor } from "../exercises/excuses.js";
import { type Examination, seed, specsOf } from "./examination.js";
import { type Fairness, tellsVersionsApart } from "./fair.js";
import { FaultReach } from "./fault-reach.js";
import { titleOf } from "./mishaps.js";
import type { Reference } from "./reference.js";
import type { StandIn } from "./stand-in.js";
import { catchersOfTypeFaults } from "./type-faults.js";
import type { Breakages, JudgedMutant } from "./verdict.js";

/** Tries their fair tests on each fault and mutant. A test that fails a control run is ruled unfair on the way. */
export async function tryBreakages(
  exam: Examination,
  reference: Reference,
  standIn: StandIn,
  { baseline, standings, surveys }: Fairness,
): Promise<Breakages> {
  const { faults, excused } = reference.answers;
  const versionOn = (changed: Files) => exam.version(standIn.running({ ...reference.source, ...changed }));
  const mutants = surveys.flatMap(({ instrumented, version, run }) =>
    mutantSuspects(instrumented, version, run).map((suspect, index) => {
      const mutant = instrumented.mutants[index] as Mutant;
      const reason = excuseFor(mutant, excused)?.reason;
      const coveredBy = suspect.reachedBy.filter((test) => standings.of(test) === "fair");
      return { mutant, reason, coveredBy, suspect: reason ? { ...suspect, reachedBy: [] } : suspect };
    }),
  );
  const faultReach = new FaultReach(reference.source, mutants);
  const faultSuspects = faults.map(({ changed, typesOnly }, index): Suspect => {
    // Where a fault's file differs from the reference's, so does its control's, though in nothing that matters.
    const padded = Object.keys(changed).map((file) => [file, "void 0;\n".repeat(index + 1) + reference.source[file]]);
    const reachedBy = typesOnly ? [] : standings.with("fair");
    return {
      version: versionOn(changed),
      control: versionOn(Object.fromEntries(padded) as Files),
      reachedBy,
      leads: faultReach.of(changed),
      exhaustive: true,
    };
  });

  const { runner, signal, leads } = exam;
  const bareMutants = mutants.map(({ mutant }) => mutant);
  const withoutLeads = mutants.map(({ suspect }) => suspect);
  const suspects = [...faultSuspects, ...leads.given("reference", bareMutants, withoutLeads, baseline)];
  const trial = { runner, signal, seed, baseline, specs: specsOf(exam.files), suspectsPerControl: 8 };
  const [ruling, typeCatchers] = await Promise.all([
    holdTrial({ ...trial, ignored: standings.notFair }, suspects),
    catchersOfTypeFaults(exam, reference, standIn, baseline.tests),
  ]);
  leads.note("reference", bareMutants, ruling.outcomes.slice(faults.length), baseline);
  for (const { id, titles, file, line } of baseline.tests.filter((test) => ruling.unreliable.includes(test.id))) {
    const message = tellsVersionsApart.message(`The test "${titles.at(-1)}"`);
    standings.reject([id], { message, remedy: tellsVersionsApart.remedy, test: titleOf(titles), file, line });
  }

  const catchers = (outcome: Outcome | undefined): TestId[] => (outcome && outcome.kind !== "missed" ? outcome.by : []);
  return {
    faults: faults.map((_, index) => {
      const found = [...catchers(ruling.outcomes[index]), ...(typeCatchers[index] ?? [])];
      const caughtBy = [...new Set(found)].filter((test) => standings.of(test) === "fair");
      return { caught: caughtBy.length > 0, caughtBy };
    }),
    mutants: mutants.map(({ mutant, reason, coveredBy }, index) => {
      const outcome = ruling.outcomes[faults.length + index];
      return {
        ...mutant,
        status: reason ? "excused" : statusOf(outcome),
        killedBy: catchers(outcome),
        coveredBy,
        reason,
      };
    }),
  };
}

/** What stands when no test could be tried. */
export async function nothingCaught({ answers, instrumented }: Reference): Promise<Breakages> {
  return {
    faults: answers.faults.map(() => ({ caught: false, caughtBy: [] })),
    mutants: (await Promise.all(instrumented)).flatMap(({ mutants }) =>
      mutants.map((mutant): JudgedMutant => {
        const reason = excuseFor(mutant, answers.excused)?.reason;
        return { ...mutant, status: reason ? "excused" : "uncovered", killedBy: [], coveredBy: [], reason };
      }),
    ),
  };
}

export function statusOf(outcome: Outcome | undefined): JudgedMutant["status"] {
  if (outcome?.kind === "caught") return "killed";
  if (outcome?.kind === "timedOut") return "timedOut";
  return outcome?.reachedBy.length ? "survived" : "uncovered";
}

export function isMissed({ status }: Pick<JudgedMutant, "status">): boolean {
  return status === "survived" || status === "uncovered";
}

export function tally({ faults, mutants }: Breakages): {
  faults: { caught: number; total: number };
  mutants: { killed: number; total: number };
} {
  const counted = mutants.filter(({ status }) => status !== "excused");
  return {
    faults: { caught: faults.filter(({ caught }) => caught).length, total: faults.length },
    mutants: { killed: counted.filter((mutant) => !isMissed(mutant)).length, total: counted.length },
  };
}
