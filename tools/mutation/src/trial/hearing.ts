import { CannotRun } from "../runner/cannot-run.js";
import { type Failure, type Limits, type Run, type RunResult, specKey, specKeyOf, type TestId } from "../runner/run.js";
import { seededRandom } from "../seeded-random.js";
import type { Outcome, Suspect, Trial } from "./trial.js";

/** One pass over all the suspects. */
export class Hearing {
  readonly #limits: Limits;
  readonly #testsByFile = new Map<string, TestId[]>();
  readonly #doubted = new Set<TestId>();

  constructor(
    private readonly trial: Trial,
    private readonly ignored: readonly TestId[],
    private readonly inOrder: ReadonlySet<string>,
  ) {
    const { tests, longestStepCpuMs } = trial.baseline;
    const slowest = tests.reduce((most, test) => Math.max(most, test.durationMs), 0);
    this.#limits = { cpuMs: 700 + 3 * longestStepCpuMs, waitMs: Math.ceil(250 + 2 * slowest) };
    for (const { id } of tests) {
      if (!trial.excluded?.includes(id))
        this.#testsByFile.set(specKeyOf(id), [...(this.#testsByFile.get(specKeyOf(id)) ?? []), id]);
    }
  }

  async hear(suspects: readonly Suspect[]): Promise<{ outcomes: Outcome[]; doubted: TestId[] }> {
    const random = seededRandom(
      `${this.trial.seed} ${suspects.length} ${this.trial.baseline.tests.map(({ titles }) => titles).join()}`,
    );
    const controls: Promise<void>[] = [];
    const judged = suspects.map(async (suspect) => {
      const tests = suspect.reachedBy.filter((test) => !this.ignored.includes(test));
      if (tests.length > 0 && random() * this.trial.suspectsPerControl < 1)
        controls.push(this.#control(suspect, tests));
      const outcome = await this.#judge(suspect, tests);
      this.trial.onOutcome?.(suspect, outcome);
      return outcome;
    });
    const [outcomes] = await Promise.all([Promise.all(judged), Promise.all(controls)]);

    const firstVictims = new Map<TestId, Suspect>();
    suspects.forEach((suspect, index) => {
      const outcome = outcomes[index];
      if (outcome?.kind !== "caught" || suspect.wholeFiles) return;
      for (const test of outcome.by) if (!firstVictims.has(test)) firstVictims.set(test, suspect);
    });
    await Promise.all(
      [...firstVictims].flatMap(([test, victim]) => [this.#control(victim, [test]), this.#repeat(victim, test)]),
    );
    return { outcomes, doubted: [...this.#doubted] };
  }

  async #judge(suspect: Suspect, tests: TestId[]): Promise<Outcome> {
    if (tests.length === 0) return { kind: "missed", reachedBy: [] };
    const result = await this.#runPatiently(suspect, tests);
    const failures = this.#failuresIn(result, tests);
    const by = [...new Set(failures.map(({ test }) => test))];
    const failure = failures[0]?.failure;
    if ((result.stall && by.length > 0) || failure?.cause === "timeout" || failure?.cause === "hits")
      return { kind: "timedOut", by };
    if (by.length > 0) return { kind: "caught", by, failure };
    if (
      !result.stall &&
      result.suiteFailures.length === 0 &&
      !result.tests.some(({ state }) => state === "passed" || state === "failed") &&
      !suspect.wholeFiles
    ) {
      throw new CannotRun(
        `No test ran, although ${tests.length} should have. Does ${specKeyOf(tests[0] ?? "")} define the same tests each time it loads?`,
      );
    }
    return { kind: "missed", reachedBy: tests };
  }

  async #control(suspect: Suspect, tests: TestId[]): Promise<void> {
    const result = await this.#run(decoyFor(suspect), tests, this.#generous());
    for (const { test } of this.#failuresIn(result, tests)) this.#doubted.add(test);
  }

  async #repeat(victim: Suspect, test: TestId): Promise<void> {
    if (this.#failuresIn(await this.#run(victim, [test], this.#generous()), [test]).length === 0)
      this.#doubted.add(test);
  }

  /** A time-out counts only when it happens again, with several times what correct code needs right now. */
  async #runPatiently(suspect: Suspect, tests: TestId[]): Promise<RunResult> {
    const first = await this.#run(suspect, tests, this.#limits);
    const failures = this.#failuresIn(first, tests);
    if (!first.stall && !failures.some(({ failure }) => failure?.cause === "timeout")) return first;

    const control = await this.#run(decoyFor(suspect), tests, this.#generous());
    for (const { test } of this.#failuresIn(control, tests)) this.#doubted.add(test);
    const slowest = control.tests.reduce((most, test) => Math.max(most, test.durationMs), 0);
    return this.#run(suspect, tests, {
      cpuMs: Math.max(1.5 * this.#limits.cpuMs, 5 * control.longestStepCpuMs),
      waitMs: Math.ceil(Math.max(3 * (this.#limits.waitMs ?? 0), 10 * slowest)),
    });
  }

  #generous(): Limits {
    return { cpuMs: 5 * this.#limits.cpuMs, waitMs: 5000 + 5 * (this.#limits.waitMs ?? 0) };
  }

  #run(suspect: Suspect, tests: readonly TestId[], limits: Limits): Promise<RunResult> {
    const { runner, specs, seed, isolated, signal, excluded = [] } = this.trial;
    const files = new Set(tests.map(specKeyOf));
    const neighbours = [...files].flatMap((file) =>
      suspect.wholeFiles || this.inOrder.has(file) ? (this.#testsByFile.get(file) ?? []) : [],
    );
    const run: Run = {
      version: suspect.version,
      mutant: suspect.mutant,
      specs: specs.filter((spec) => files.has(specKey(spec))),
      only: suspect.wholeFiles && excluded.length === 0 ? undefined : [...new Set([...tests, ...neighbours])],
      bailExcept: suspect.exhaustive ? undefined : this.ignored,
      limits,
      seed,
      isolated,
    };
    return runner.run(run, signal);
  }

  /** A failure outside any test is put down to the tests that it kept from running. */
  #failuresIn(result: RunResult, asked: readonly TestId[]): { test: TestId; failure?: Failure }[] {
    const askedIn = (file: string): TestId[] =>
      asked.filter((test) => specKeyOf(test) === file || specKeyOf(test).endsWith(`|${file}`));
    const { stall } = result;
    return [
      ...result.tests.filter(({ state }) => state === "failed").map(({ id, failure }) => ({ test: id, failure })),
      ...result.suiteFailures.flatMap(({ file, tests, failure }) =>
        (tests.length > 0 ? tests : askedIn(file)).map((test) => ({ test, failure })),
      ),
      ...(stall ? (stall.test ? [stall.test.id] : askedIn(stall.file)).map((test) => ({ test })) : []),
    ].filter(({ test }) => !this.ignored.includes(test));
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
