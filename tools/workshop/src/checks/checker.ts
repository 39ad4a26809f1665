import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { type Files, Replay, type Run } from "@redbar/mutation";
import { AnalysisThreads } from "../analysis/analysis-threads.js";
import type { Exercise } from "../exercises/exercise.js";
import { sameFiles } from "../exercises/files.js";
import { CheckContext } from "./context.js";
import { type OwnTests, ownTests } from "./facts/own-tests.js";
import { checkStages, type StageOptions } from "./open/check-stages.js";
import { withinLimits } from "./input-limits.js";
import { runChecks, type RunChecksOptions } from "./run-checks.js";
import { LastCatchers } from "./running/last-catchers.js";
import { packageFolder, type SpecRunner, startRunner } from "./spec-runner.js";
import type { Judgement } from "./verdict.js";

export interface Submission {
  /** Its `src/` and `spec/`. The verdict comes from these texts, and other files are ignored. */
  files: Files;
  /** Where a spec takes itself to be, and so finds its snapshots. Nothing is written there. */
  dir: string;
  /** Folders from which the topic's libraries are looked for. Vitest and the testkit are always Redbar's own. */
  packagesFrom?: readonly string[];
  /** For work that is not trusted: what runs it, and the only folders that its types may be read from. */
  confinement?: { runner: SpecRunner; readable: readonly string[] };
}

export interface CheckOptions extends RunChecksOptions, StageOptions {
  /** Drops a check that is out of date: its promise rejects. */
  signal?: AbortSignal;
  /**
   * For one save after another: a run is spared if the last such check made it on the same code. Their spec always
   * runs on their code, and with no file changed, so does all the rest.
   */
  incremental?: boolean;
}

export interface CheckerOptions {
  workers?: number;
  /** For a watch loop, whose memory should stay level all day. */
  longLived?: boolean;
  runner?: SpecRunner;
}

/** What one save of a watch loop hands on to the next. */
interface Save {
  files: Files;
  replay: Replay;
  lastCatchers: LastCatchers;
}

/** Grades submissions in workers that stay warm until `close`. Several checks may run at once. */
export class Checker {
  readonly #testkit = packageFolder("@redbar/testkit");
  readonly #analysis = new AnalysisThreads();
  readonly #runner: SpecRunner;
  #lastSave: Save | undefined;

  constructor({ workers, longLived, runner = startRunner(workers, longLived) }: CheckerOptions = {}) {
    this.#runner = runner;
  }

  async check(exercise: Exercise, submission: Submission, options: CheckOptions = {}): Promise<Judgement> {
    const save = options.incremental ? this.#nextSave(submission.files) : undefined;
    const judgement = await this.withContext(
      exercise,
      submission,
      (context) => (exercise.stages || options.stage !== undefined ? checkStages : runChecks)(context, options),
      options.signal,
      save,
    );
    save?.replay.finish();
    return judgement;
  }

  /** Runs their spec on their code, and nothing else. */
  ownTests(exercise: Exercise, submission: Submission, signal?: AbortSignal): Promise<OwnTests> {
    return this.withContext(exercise, submission, ownTests, signal);
  }

  /** @internal For the gate, which asks more of the same workers. */
  async withContext<Result>(
    exercise: Exercise,
    { files, dir, packagesFrom = [], confinement }: Submission,
    work: (context: CheckContext) => Promise<Result>,
    signal?: AbortSignal,
    save?: Save,
  ): Promise<Result> {
    const project = {
      root: rootFor(dir, exercise),
      files: withinLimits(files),
      packagesFrom: [this.#testkit, ...packagesFrom, packageFolder("@redbar/workshop")],
      readable: confinement?.readable,
    };
    // When one check throws, the others must not go on in the background.
    const over = new AbortController();
    const abort = (): void => over.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    try {
      const tools = {
        runner: confinement?.runner ?? { run: (run: Run) => this.#runner.run(run, over.signal, save?.replay) },
        trustedRunner: this.#runner,
        analysis: this.#analysis,
        lastCatchers: save?.lastCatchers ?? new LastCatchers(),
        signal: over.signal,
      };
      return await work(new CheckContext(exercise, project, tools));
    } finally {
      signal?.removeEventListener("abort", abort);
      over.abort();
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#runner.close(), this.#analysis.close()]);
  }

  #nextSave(files: Files): Save {
    const last = this.#lastSave;
    const replay = new Replay(last && !sameFiles(last.files, files) ? last.replay : undefined);
    return (this.#lastSave = { files, replay, lastCatchers: last?.lastCatchers ?? new LastCatchers() });
  }
}

/** Vite reads `#`, `?` and `%` as parts of a URL, and takes all under `node_modules` for a library. */
function rootFor(dir: string, { name }: Exercise): string {
  try {
    const real = realpathSync(dir);
    if (!/[#?%]|node_modules/.test(real)) return real;
  } catch {
    // The texts are in memory, so any name will do.
  }
  return path.join(realpathSync(tmpdir()), "redbar-nowhere", name);
}
