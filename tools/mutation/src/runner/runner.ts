import { availableParallelism } from "node:os";
import { CannotRun } from "./cannot-run.js";
import { IsolatedRunner } from "./isolated/isolated-runner.js";
import { absolutePath } from "./paths.js";
import type { Replay } from "./replay.js";
import type { Run, RunResult, SpecFile, Version } from "./run.js";
import { addResult, emptyResult, isDecided, specKey, specKeyOf } from "./run.js";
import { Slots } from "./slots.js";
import type { Job } from "./spec-file-runner.js";
import { findVitest, type Installation } from "./vitest/installation.js";
import { findSpecs, runsOneFileAtATime } from "./vitest/spec-files.js";
import { type Settings, type StartedVitest, startVitest } from "./vitest/start-vitest.js";
import { WarmStartFailed } from "./warm/start-check.js";
import { WarmRunner } from "./warm/warm-runner.js";
import { workerEnv } from "./worker-env.js";

export interface RunnerOptions {
  settings: Settings;
  /** Uses the Vitest that is installed for this folder. */
  vitestFrom?: string;
  workers?: number;
  /** A worker that grows past this is ended. */
  memoryBytes?: number;
  /** It will stay open for hours, so level memory matters more than a quick start, here and in its workers. */
  longLived?: boolean;
  /** For a project: every run is a new run of Vitest, and no worker is kept warm. */
  isolate?: boolean;
  /** A file to which runs add each path in the project that they change. */
  fileLog?: string;
  /** Hears why the isolated runner has taken over from the warm one. */
  onNote?(note: string): void;
}

/**
 * Runs specs against any number of versions of some code. Runs may be asked for all at once. Each spec file goes to
 * the warm runner, or in a project, where that can't be trusted, to the isolated one.
 */
export class Runner {
  readonly #installation: Installation;
  readonly #slots: Slots;
  readonly #warm: WarmRunner;
  readonly #isolated: IsolatedRunner | undefined;
  readonly #closing = new AbortController();
  #vitest: Promise<StartedVitest> | undefined;
  #isolatesAll: boolean;

  /** Returns at once: Vitest and the workers start side by side, while the caller prepares its runs. */
  constructor(private readonly options: RunnerOptions) {
    const { settings, workers = availableParallelism(), memoryBytes = 768 * 2 ** 20, longLived } = options;
    const installation = (this.#installation = findVitest(options.vitestFrom));
    const shared = { installation, settings, memoryBytes, env: workerEnv(settings) };
    this.#slots = new Slots(workers);
    this.#warm = new WarmRunner({ ...shared, longLived }, () => this.#startVitest());
    this.#isolated = settings.kind === "project" ? new IsolatedRunner(shared) : undefined;
    this.#isolatesAll = Boolean(this.#isolated && options.isolate);
    try {
      if (!this.#isolatesAll) this.#warm.startAhead(workers);
    } catch (error) {
      this.#giveUpWarm(error);
    }
    if (settings.kind === "project") this.#startVitest().catch(() => {});
  }

  /**
   * The spec files of a project: all, or those that may load one of the `relatedTo` files. If its config keeps them from
   * running side by side, so does this runner.
   */
  async findSpecs(root: string, relatedTo?: readonly string[]): Promise<SpecFile[]> {
    const { vitest } = await this.#startVitest();
    const specs = await findSpecs(vitest, root, relatedTo);
    if (!this.#isolatesAll) await this.#warm.runGlobalSetup(root, specs).catch((error) => this.#giveUpWarm(error));
    if (!this.#isolatesAll) this.#isolated?.skipGlobalSetup(vitest);
    if (runsOneFileAtATime(vitest) || this.#isolated?.needsToBeAlone(vitest)) await this.restart({ oneAtATime: true });
    return specs;
  }

  /** After `findSpecs`: the files that the project's `globalSetup` ran, as they are written. */
  async loadedBySetUp(): Promise<string[]> {
    return this.#warm.loadedBySetUp;
  }

  /** A run whose signal is aborted rejects when its turn comes, or within a moment if it has begun. */
  run(run: Run, signal?: AbortSignal, replay?: Replay): Promise<RunResult> {
    return this.#slots.use(
      (slot) => this.#runIn(slot, run, signal, replay).finally(() => this.#warm.endRun(slot)),
      run.givesWay,
    );
  }

  /** Makes the run twice over in one worker, which shows whether it leaves anything behind there. */
  runTwice(run: Run, signal?: AbortSignal): Promise<[RunResult, RunResult]> {
    return this.#slots.use(async (slot) => {
      const first = await this.#runIn(slot, run, signal);
      const isPointless = this.#isolatesAll || first.stall !== undefined || first.hazards.length > 0;
      return [first, isPointless ? first : await this.#runIn(slot, { ...run, detailed: false }, signal)];
    });
  }

  /** Lets more runs go on at once, unless they must go one at a time. No run may be under way. */
  growTo(workers: number): boolean {
    return !this.#isolatesAll && this.#slots.growTo(workers);
  }

  /** Ends the workers, and whatever state they hold. No run may be under way. */
  async restart({ oneAtATime = false }: { oneAtATime?: boolean } = {}): Promise<void> {
    if (oneAtATime) this.#slots.keepOne();
    await Promise.all([this.#warm.stop(), this.#isolated?.stop()]);
  }

  async close(): Promise<void> {
    this.#closing.abort();
    const started = this.#vitest?.catch(() => undefined);
    await Promise.all([this.restart(), started?.then((each) => each?.vitest.close())]);
  }

  async #startVitest(): Promise<StartedVitest> {
    this.#closing.signal.throwIfAborted();
    return (this.#vitest ??= startVitest(this.#installation, this.options.settings));
  }

  async #runIn(slot: number, whole: Run, signal?: AbortSignal, replay?: Replay): Promise<RunResult> {
    const { version, specs, ...run } = whole;
    const stopIfAborted = (): void => [signal, this.#closing.signal].forEach((each) => each?.throwIfAborted());
    const total = emptyResult();
    for (const spec of specs) {
      const key = specKey(spec);
      const only = run.only?.filter((test) => specKeyOf(test) === key);
      if (only?.length === 0) continue;
      stopIfAborted();

      const { path, project = "" } = spec;
      const file = { key, path, project, absolutePath: absolutePath(version.root, path) };
      const job = { ...run, only, root: version.root, spec: file, fileLog: this.options.fileLog };
      const perform = (): Promise<RunResult> =>
        this.#perform(slot, job, version, spec.isolated ?? false, signal).finally(stopIfAborted);
      addResult(total, await (replay?.resultOf(version, job, perform) ?? perform()));
      if (total.stall || isDecided(total, run)) break;
    }
    stopIfAborted();
    return total;
  }

  async #perform(slot: number, job: Job, version: Version, isolate: boolean, signal?: AbortSignal): Promise<RunResult> {
    if (this.#isolated && (isolate || this.#isolatesAll)) return this.#isolated.run(slot, job, version, signal);
    try {
      return await this.#warm.run(slot, { ...job, isolated: isolate || job.isolated }, version, signal);
    } catch (error) {
      for (const each of [signal, this.#closing.signal]) each?.throwIfAborted();
      this.#giveUpWarm(error);
      return this.#perform(slot, job, version, true, signal);
    }
  }

  /** Rethrows an error that the isolated runner is no cure for. */
  #giveUpWarm(error: unknown): void {
    if (!(error instanceof WarmStartFailed)) throw error;
    if (!this.#isolated) throw new CannotRun(`A test worker could not start: ${error.message}`);
    if (!this.#isolatesAll)
      this.options.onNote?.(`Every run is isolated, which is slow, since no worker can be kept warm: ${error.message}`);
    this.#isolatesAll = true;
  }
}
