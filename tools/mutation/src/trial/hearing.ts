import { CannotRun } from "../runner/cannot-run.js";
import { type Limits, type Run, type RunResult, specKey, specKeyOf, type TestId } from "../runner/run.js";
import { seededRandom } from "../seeded-random.js";
import { finalLimits, firstLimits, generousLimits } from "./patience.js";
import { enrol, failuresIn, TestRoll } from "./test-roll.js";
import type { Outcome, Suspect, Trial } from "./trial.js";

/** One pass over all the suspects. */
export class Hearing {
  readonly #limits: { first: Limits; generous: Limits };
  readonly #roll: TestRoll;
  readonly #doubted = new Set<TestId>();

  constructor(
    private readonly trial: Trial,
    private readonly ignored: readonly TestId[],
    private readonly inOrder: ReadonlySet<string>,
  ) {
    this.#limits = { first: firstLimits(trial.baseline), generous: generousLimits(trial.baseline) };
    this.#roll = new TestRoll(trial.baseline, trial.excluded);
  }

  async hear(suspects: readonly Suspect[]): Promise<{ outcomes: Outcome[]; doubted: TestId[] }> {
    const { seed, baseline, suspectsPerControl } = this.trial;
    const random = seededRandom(`${seed} ${suspects.length} ${baseline.tests.map(({ titles }) => titles).join()}`);
    const controls: Promise<unknown>[] = [];
    const judged = suspects.map(async (suspect) => {
      const tests = suspect.reachedBy.filter((test) => !this.ignored.includes(test));
      const { leads, ...plain } = suspect;
      const likely = tests.filter((test) => leads?.includes(test));
      const isLed = likely.length > 0 && likely.length < tests.length;
      const first: [Suspect, TestId[]] = isLed ? [{ ...suspect, wholeFiles: false }, likely] : [plain, tests];
      if (tests.length > 0 && random() * suspectsPerControl < 1) controls.push(this.#control(...first));
      let verdict = await this.#judge(...first);
      if (isLed && verdict.outcome.kind === "missed") verdict = await this.#judge(plain, tests);
      this.trial.onOutcome?.(suspect, verdict.outcome);
      return verdict;
    });
    const [verdicts] = await Promise.all([Promise.all(judged), Promise.all(controls)]);

    const firstVictims = new Map<TestId, Suspect>();
    for (const { outcome, heardAs } of verdicts) {
      if (outcome.kind !== "caught" || heardAs.wholeFiles) continue;
      for (const test of outcome.by) if (!firstVictims.has(test)) firstVictims.set(test, heardAs);
    }
    const { proof = "repeat" } = this.trial;
    // A control has one test, which shows whether it needs its neighbours. A repeat may have all that caught the victim.
    const proofs: Promise<unknown>[] = [];
    const catchers = new Map<Suspect, TestId[]>();
    for (const [test, victim] of firstVictims) {
      if (proof !== "none") proofs.push(this.#control(victim, [test]));
      enrol(catchers, victim, test);
    }
    if (proof === "repeat") for (const [victim, tests] of catchers) proofs.push(this.#repeat(victim, tests));
    await Promise.all(proofs);
    return { outcomes: verdicts.map(({ outcome }) => outcome), doubted: [...this.#doubted] };
  }

  async #judge(suspect: Suspect, tests: TestId[]): Promise<{ outcome: Outcome; heardAs: Suspect }> {
    if (tests.length === 0) return { outcome: { kind: "missed", reachedBy: [] }, heardAs: suspect };
    let outcome = this.#outcomeOf(await this.#runPatiently(suspect, tests), suspect, tests);
    // An error that nobody handles may come from work that an earlier run left in Node's thread pool.
    if (outcome.kind === "caught" && outcome.failure?.cause === "unhandled") {
      const afresh = { isolated: this.trial.thorough === true || this.trial.isolated };
      outcome = this.#outcomeOf(await this.#run(suspect, tests, this.#limits.generous, afresh), suspect, tests);
    }
    const hasNeighbours = tests.some((test) =>
      this.#roll.inFile(specKeyOf(test)).some((each) => !tests.includes(each)),
    );
    if (outcome.kind !== "missed" || !this.trial.thorough || suspect.wholeFiles || !hasNeighbours)
      return { outcome, heardAs: suspect };

    // A test that never runs the broken code can still see what it left behind, in a cache for instance.
    const second = await this.#judge({ ...suspect, wholeFiles: true }, tests);
    if (second.outcome.kind === "caught") await this.#control(second.heardAs, tests);
    return second;
  }

  #outcomeOf(result: RunResult, suspect: Suspect, tests: TestId[]): Outcome {
    const failures = this.#failuresIn(result, tests);
    const by = [...new Set(failures.map(({ test }) => test))];
    const failure = failures[0]?.failure;
    if ((result.stall && by.length > 0) || failure?.cause === "timeout" || failure?.cause === "hits")
      return { kind: "timedOut", by };
    if (by.length > 0) return { kind: "caught", by, failure };
    // The code under test may catch the error that ends its endless loop.
    if (suspect.mutant && result.mutantHits > suspect.mutant.hitLimit) return { kind: "timedOut", by: tests };

    const ran = result.tests.some(({ state }) => state === "passed" || state === "failed");
    if (ran || result.stall || result.suiteFailures.length > 0) return { kind: "missed", reachedBy: tests };
    if (this.trial.thorough || suspect.wholeFiles || suspect.leads)
      return { kind: "missed", reachedBy: tests, untested: true };
    throw new CannotRun(
      `No test ran, although ${tests.length} should have. Does ${specKeyOf(tests[0] ?? "")} define the same tests each time it loads?`,
    );
  }

  async #control(suspect: Suspect, tests: TestId[]): Promise<RunResult> {
    const result = await this.#run(decoyFor(suspect), tests, this.#limits.generous);
    for (const { test } of this.#failuresIn(result, tests)) this.#doubted.add(test);
    return result;
  }

  async #repeat(victim: Suspect, tests: TestId[]): Promise<void> {
    const failures = this.#failuresIn(await this.#run(victim, tests, this.#limits.generous), tests);
    const cleared = tests.filter((test) => !failures.some((failure) => failure.test === test));
    // One failure may have ended the run before the others had their turn.
    if (tests.length > 1) await Promise.all(cleared.map((test) => this.#repeat(victim, [test])));
    else for (const test of cleared) this.#doubted.add(test);
  }

  /** A time-out counts only when it happens again, with several times what correct code needs right now. */
  async #runPatiently(suspect: Suspect, tests: TestId[]): Promise<RunResult> {
    const first = await this.#run(suspect, tests, this.#limits.first, { unwatched: true });
    if (!first.stall && !this.#failuresIn(first, tests).some(({ failure }) => failure?.cause === "timeout"))
      return first;
    if (this.trial.proof === "none" && first.deadlocked && this.#limits.first.endsDeadlocks) return first;

    const limits = finalLimits(this.trial.baseline, await this.#control(suspect, tests));
    // Code that is merely slower gets all the time that Vitest would give it. Code that waits for nothing needs none.
    if (this.trial.thorough && first.leftWork) return this.#run(suspect, tests, { ...limits, waitMs: undefined });
    if (this.trial.thorough && first.stall?.cause === "cpu") limits.cpuMs += 5000;
    return this.#run(suspect, tests, limits);
  }

  #run(suspect: Suspect, tests: readonly TestId[], limits: Limits, extra: Partial<Run> = {}): Promise<RunResult> {
    const { runner, specs, seed, isolated, signal, excluded = [] } = this.trial;
    const files = new Set(tests.map(specKeyOf));
    const neighbours = [...files].flatMap((file) =>
      suspect.wholeFiles || this.inOrder.has(file) ? this.#roll.inFile(file) : [],
    );
    const wanted = [...tests.flatMap((test) => this.#roll.withEarlierNamesakes(test)), ...neighbours];
    const run: Run = {
      version: suspect.version,
      // Stryker lets a mutant survive that makes the rest of the code do a hundred times the work.
      mutant: suspect.mutant && this.trial.thorough ? { ...suspect.mutant, reachLimit: undefined } : suspect.mutant,
      specs: specs.filter((spec) => files.has(specKey(spec))),
      only: suspect.wholeFiles && excluded.length === 0 ? undefined : [...new Set(wanted)],
      bailExcept: suspect.exhaustive ? undefined : this.ignored,
      limits,
      seed,
      isolated,
      ...extra,
    };
    return runner.run(run, signal);
  }

  #failuresIn(result: RunResult, asked: readonly TestId[]): ReturnType<typeof failuresIn> {
    return failuresIn(result, asked).filter(({ test }) => !this.ignored.includes(test));
  }
}

/** The suspect's run in every respect, but on correct code: the switch is set to a mutant that does not exist. */
function decoyFor(suspect: Suspect): Suspect {
  return {
    ...suspect,
    version: suspect.control,
    mutant: suspect.mutant && { ...suspect.mutant, id: `${suspect.mutant.id}.0` },
  };
}
