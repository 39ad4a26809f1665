import type { Instrumented, RunResult, TestId, Version } from "@redbar/mutation";
import { specKeyOf } from "@redbar/mutation";
import { excuseFor } from "../exercises/excuses.js";
import type { Examination } from "./examination.js";
import { type Mishap, mishapsOf, placeOf, subjectOf, titleOf } from "./mishaps.js";
import { blocked, concluded, count } from "./outcome.js";
import type { Reference } from "./reference.js";
import { marks, type StandIn } from "./stand-in.js";
import { Standings } from "./standings.js";
import type { Check, Finding } from "./verdict.js";

/** Their spec's run on the reference with a set of mutants in it, all switched off. */
export interface Survey {
  instrumented: Instrumented;
  version: Version;
  run: RunResult;
}

export interface Fairness {
  /** The reference, and their spec's run on it. */
  version: Version;
  baseline: RunResult;
  standings: Standings;
  surveys: Survey[];
  /** Why no test can be tried on broken code, if so. */
  obstacle?: string;
}

const leftOpen = "A test may demand only what a rule says. Read what the brief leaves open, and loosen the test.";
export const tellsVersionsApart = {
  message: (subject: string): string => `${subject} passes on correct code at one time and fails at another.`,
  remedy: "Make it depend on behaviour alone: not on chance, on an earlier run, or on how the code is written.",
};

/** Their spec on the reference, on each alternative and on each excused mutant. */
export async function hearFairness(
  exam: Examination,
  reference: Reference,
  standIn: StandIn,
  ownRun: Promise<RunResult>,
): Promise<Fairness> {
  const versionOn = (changed = {}): Version => exam.version(standIn.running({ ...reference.source, ...changed }));
  const version = versionOn();
  const baseline = await exam.run(version, { recordReach: true });
  const standings = new Standings(baseline);
  const ownMishaps = mishapsOf(await ownRun, exam.submission.root);
  const uses = (mark: string, test: TestId | undefined, file: string): boolean =>
    [...(baseline.reach.byTest[test ?? ""] ?? []), ...(baseline.reach.byFile[file] ?? [])].includes(mark);

  const object = (run: RunResult, message: (subject: string) => string, remedy = leftOpen): void => {
    for (const mishap of mishapsOf(run, exam.submission.root)) {
      const { tests, file, cause } = mishap;
      // What stops the spec on their own code too is for `passes` to report.
      const isGeneral =
        cause === "only" || ((tests.length === 0 || isHang(mishap)) && ownMishaps.some((own) => same(own, mishap)));
      if (isGeneral) standings.setAside(tests, "unjudged");
      else if (uses(marks.own, tests[0], file)) standings.setAside(tests, "own");
      else standings.reject(tests, findingOf(mishap, message, remedy));
    }
  };
  object(baseline, (subject) => `${subject} fails on correct code.`);
  const onlyOwn = baseline.tests.filter(
    ({ id }) => uses(marks.own, id, specKeyOf(id)) && !uses(marks.contract, id, specKeyOf(id)),
  );
  standings.setAside(
    onlyOwn.map(({ id }) => id),
    "own",
  );

  const mishaps = mishapsOf(baseline, exam.submission.root);
  const fairness = { version, baseline, standings, surveys: [] };
  if (mishaps.some(isHang)) return { ...fairness, obstacle: "a test never ends" };
  if (baseline.tests.length === 0 && mishaps.length > 0) return { ...fairness, obstacle: "your spec does not load" };

  const alternatives = Promise.all(
    reference.answers.alternatives.map(async ({ differs, changed }) => ({
      differs,
      run: await exam.run(versionOn(changed)),
    })),
  );
  const surveys = Promise.all(
    reference.instrumented.map(async (set) => {
      const instrumented = await set;
      const surveyed = versionOn(instrumented.files);
      const excused = instrumented.mutants.flatMap((mutant) => {
        const reason = excuseFor(mutant, reference.answers.excused)?.reason;
        const changes = { mutant: { id: mutant.id, hitLimit: Infinity } };
        return reason ? [exam.run(surveyed, changes).then((run) => ({ reason, run }))] : [];
      });
      const [run, tolerances] = await Promise.all([exam.run(surveyed, { recordReach: true }), Promise.all(excused)]);
      return { instrumented, version: surveyed, run, tolerances };
    }),
  );
  const [others, surveyed] = await Promise.all([alternatives, surveys]);
  for (const { run } of surveyed) object(run, tellsVersionsApart.message, tellsVersionsApart.remedy);
  for (const { run, differs } of others) object(run, (subject) => `${subject} fails on correct code that ${differs}.`);
  for (const { run, reason } of surveyed.flatMap(({ tolerances }) => tolerances))
    object(run, (subject) => `${subject} rejects a change that breaks no rule. ${sentence(reason)}`);
  return { ...fairness, surveys: surveyed };
}

export function fair({ standings, obstacle, baseline }: Fairness, ownTests: number): Check {
  const findings = standings.objections;
  if (findings.length === 0 && obstacle) return blocked("fair", obstacle);
  if (findings.length === 0 && baseline.tests.length + ownTests === 0) return blocked("fair", "no tests to judge");
  const [fairTests, unfair] = [standings.with("fair").length, standings.with("unfair").length];
  const tally = `${unfair > 0 ? `${fairTests} of ` : ""}${count(fairTests + unfair, "test")}`;
  const own =
    ownTests > 0 ? `; ${ownTests} more on your own classes, which earn${ownTests === 1 ? "s" : ""} no catches` : "";
  return concluded("fair", tally + own, findings);
}

function findingOf(mishap: Mishap, message: (subject: string) => string, remedy: string): Finding {
  const { file, line, titles, detail, ailment } = mishap;
  const place = placeOf(mishap, (each) => each === file) ?? { file, line };
  const test = titles && titleOf(titles);
  return {
    message: message(subjectOf(mishap)),
    ...place,
    test,
    remedy,
    detail: detail ?? (ailment && `It ${ailment}.`),
  };
}

function isHang({ cause }: Mishap): boolean {
  return cause === "stall" || cause === "timeout" || cause === "output";
}

function same(one: Mishap, other: Mishap): boolean {
  return one.file === other.file && one.tests.join() === other.tests.join();
}

function sentence(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase()).replace(/(?<![.!?])$/, ".");
}
