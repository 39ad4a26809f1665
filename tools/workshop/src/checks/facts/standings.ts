import { type RunResult, specKeyOf, type TestId } from "@redbar/mutation";
import { remedyForPinning } from "../findings/left-open.js";
import { marks } from "../running/facades.js";
import { aboutTest, failuresOf, isHang, placeOf, type RunFailure, subjectOf, titleOf } from "../running/failures.js";
import type { Finding, TestSummary } from "../verdict.js";
import { alternativeRuns, baseline, dryRuns } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";
import { ownRun } from "./own-work.js";

type Standing = TestSummary["standing"];

/** Why some tests earn no catches. With no tests, a whole file failed to load. */
type Objection = { tests: TestId[] } & ({ standing: "own" | "unjudged" } | { standing: "unfair"; finding: Finding });

/** Which tests may earn catches. Each that ran on the reference is fair, unless there is an objection to it. */
export class Standings {
  /** One for each unfair test, from the first objection to it. */
  readonly findings: Finding[] = [];
  readonly #standings: Map<TestId, Standing>;

  constructor(
    private readonly run: RunResult,
    private readonly objections: readonly Objection[],
  ) {
    const ran = (state: string): boolean => state === "passed" || state === "failed";
    this.#standings = new Map(run.tests.map(({ id, state }) => [id, ran(state) ? "fair" : "unjudged"]));
    for (const objection of objections) {
      const { tests, standing } = objection;
      const open = tests.filter((id) => this.of(id) !== "unfair" && (standing !== "unfair" || this.of(id) !== "own"));
      for (const test of open) this.#standings.set(test, standing);
      if (standing !== "unfair") continue;
      const isRepeat = this.findings.some(({ file, test }) => file === objection.finding.file && test === undefined);
      if (tests.length > 0 ? open.length > 0 : !isRepeat) this.findings.push(objection.finding);
    }
  }

  of(test: TestId): Standing | undefined {
    return this.#standings.get(test);
  }

  with(...standings: Standing[]): TestId[] {
    return [...this.#standings].flatMap(([test, standing]) => (standings.includes(standing) ? [test] : []));
  }

  /** The standings once these tests have proved unreliable. */
  withUnreliable(unreliable: readonly TestId[]): Standings {
    const objections = this.run.tests
      .filter(({ id }) => unreliable.includes(id))
      .map((test): Objection => {
        const finding = { message: `${subjectOf(test)} ${unsteady}`, remedy: makeSteady, ...aboutTest(test) };
        return { tests: [test.id], standing: "unfair", finding };
      });
    return new Standings(this.run, [...this.objections, ...objections]);
  }
}

const demandLess =
  "A test may demand only what a rule says. Read the rules and what is left open, and fix or delete the test.";
const unsteady = "passes on correct code at one time and fails at another.";
export const makeSteady =
  "Make it depend on behaviour alone: not on chance, on an earlier run, or on how the code is written.";

/** From their spec on the reference, on each alternative and on each excused mutant. */
export const standingsOnCorrectCode: Fact<Standings> = fact(async (context) => {
  const { root } = context.submission;
  const { run: onReference, obstacle } = await baseline(context);
  const [alternatives, dry] = obstacle ? [[], []] : await Promise.all([alternativeRuns(context), dryRuns(context)]);
  const ownFailures = failuresOf(await ownRun(context), root);
  const uses = (mark: string, test = "", file = specKeyOf(test)): boolean =>
    [...(onReference.reach.byTest[test] ?? []), ...(onReference.reach.byFile[file] ?? [])].includes(mark);

  const failsOnOwnCode = ({ file, tests }: RunFailure): boolean =>
    ownFailures.some((own) => own.file === file && own.tests.join() === tests.join());
  const pinning =
    (difference: string) =>
    ({ titles = [] }: RunFailure) =>
      remedyForPinning(context.exercise.brief.leftOpen, [difference, titles.at(-1) ?? ""]);

  const objectionsFrom = (run: RunResult, complaint: string, remedyFor: (failure: RunFailure) => string): Objection[] =>
    failuresOf(run, root).map((failure) => {
      const { tests, file, line, titles, cause, detail, symptom } = failure;
      // What stops the spec on their own code too is for `passes` to report.
      if (cause === "only" || ((tests.length === 0 || isHang(failure)) && failsOnOwnCode(failure)))
        return { tests, standing: "unjudged" };
      if (uses(marks.own, tests[0], file)) return { tests, standing: "own" };
      const finding = {
        message: `${subjectOf(failure)} ${complaint}`,
        ...(placeOf(failure, (each) => each === file) ?? { file, line }),
        test: titles && titleOf(titles),
        remedy: remedyFor(failure),
        detail: detail ?? (symptom && `It ${symptom}.`),
      };
      return { tests, standing: "unfair", finding };
    });
  const onlyOwn = onReference.tests
    .map(({ id }) => id)
    .filter((id) => uses(marks.own, id) && !uses(marks.contract, id));
  return new Standings(onReference, [
    ...objectionsFrom(onReference, "fails on correct code.", (each) =>
      failsOnOwnCode(each) ? demandLess : pinning("")(each),
    ),
    { tests: onlyOwn, standing: "own" },
    ...dry.flatMap(({ run }) => objectionsFrom(run, unsteady, () => makeSteady)),
    ...alternatives.flatMap(({ run, differs }) =>
      objectionsFrom(run, `fails on correct code that ${differs}.`, pinning(differs)),
    ),
    ...dry
      .flatMap(({ excused }) => excused)
      .flatMap(({ run, reason }) =>
        objectionsFrom(run, `rejects a change that breaks no rule. ${sentence(reason)}`, pinning(reason)),
      ),
  ]);
});

function sentence(text: string): string {
  return text.replace(/^./, (first) => first.toUpperCase()).replace(/(?<![.!?])$/, ".");
}
