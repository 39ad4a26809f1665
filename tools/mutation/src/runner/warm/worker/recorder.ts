import { emptyResult, type Failure, isDecided, type Place, type RunResult } from "../../run.js";
import type { Job } from "../../spec-file-runner.js";
import { failureOf, type RawPlace, type ThrownError } from "../../test-process/failures.js";
import { MutantTracker } from "../../test-process/mutant-tracker.js";
import { seedChance } from "../../test-process/seed-and-clock.js";
import type { Steps } from "../../test-process/steps.js";
import { nextTurn } from "./leftovers.js";
import type { Output } from "./output.js";
import type { FileObserver, SeenTest, SuiteError, TestOutcome } from "./spec-file.js";

/** Follows one spec file as it runs, and writes down its result. */
export class Recorder implements FileObserver {
  readonly result: RunResult = emptyResult();
  readonly mutants: MutantTracker;
  readonly #only: Set<string> | undefined;
  readonly #unhandled: { error: unknown; isExcused: Promise<boolean> | undefined }[] = [];
  #decided = false;

  constructor(
    private readonly job: Job,
    private readonly steps: Steps,
    private readonly output: Output,
    private readonly locate: (places: RawPlace[]) => Place[],
  ) {
    this.mutants = new MutantTracker(job);
    this.#only = job.only && new Set(job.only);
  }

  wants(test: SeenTest): boolean {
    return !this.#decided && (this.#only?.has(this.#idOf(test)) ?? true);
  }

  starts(test: SeenTest): void {
    const id = this.#idOf(test);
    this.steps.next({ id, titles: test.titles }, test.timeoutMs);
    if (!test.concurrent) this.mutants.credit(id);
    if (this.job.seed !== undefined) seedChance(this.job.seed, id);
  }

  async ends(test: SeenTest, { state, error, durationMs }: TestOutcome): Promise<void> {
    // Node reports a rejection that nobody handled only once the event loop has turned.
    if (state === "passed" || state === "failed") await nextTurn();
    this.mutants.credit();
    const unhandled = await this.#takeUnhandled();
    const failure = error ? failureOf(error, this.locate) : unhandled;
    this.result.tests.push({
      id: this.#idOf(test),
      file: this.job.spec.path,
      titles: test.titles,
      line: test.location && this.locate([{ file: this.job.spec.absolutePath, ...test.location }])[0]?.line,
      state: failure ? "failed" : state,
      failure,
      durationMs,
      output: this.output.drain() || undefined,
    });
    if (failure) this.#decided = isDecided(this.result, this.job);
    this.steps.next();
  }

  unhandled(error: unknown, isExcused?: Promise<boolean>): void {
    this.#unhandled.push({ error, isExcused });
  }

  async finish(errors: readonly SuiteError[]): Promise<void> {
    const { result, job } = this;
    const file = job.spec.path;
    for (const { error, tests } of errors)
      result.suiteFailures.push({
        file,
        failure: failureOf(error, this.locate),
        tests: tests.map((test) => this.#idOf(test)),
      });
    await nextTurn();
    const late = await this.#takeUnhandled();
    if (late) result.suiteFailures.push({ file, failure: late, tests: result.tests.map(({ id }) => id) });

    this.steps.next();
    this.mutants.close();
    result.reach = this.mutants.reach();
    result.mutantHits = this.mutants.hits;
    result.longestStepCpuMs = this.steps.longest.cpuMs;
    result.longestStepWallMs = this.steps.longest.wallMs;
  }

  #idOf(test: SeenTest): string {
    return `${this.job.spec.key}#${test.position}`;
  }

  async #takeUnhandled(): Promise<Failure | undefined> {
    for (const { error, isExcused } of this.#unhandled.splice(0))
      if (!(await isExcused)) return { ...failureOf(Object(error) as ThrownError, this.locate), cause: "unhandled" };
    return undefined;
  }
}
