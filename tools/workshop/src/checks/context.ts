import type { Files, Run, SpecFile, Version } from "@redbar/mutation";
import type { AnalysisThreads } from "../analysis/analysis-threads.js";
import type { Project } from "../analysis/program.js";
import type { Exercise } from "../exercises/exercise.js";
import { isSpec } from "../exercises/files.js";
import { withGiven } from "../stages/stages.js";
import { type CheckRun, withEmptySuitesApart } from "./running/empty-suites.js";
import type { LastCatchers } from "./running/last-catchers.js";
import { retryWhenBusy } from "./running/retry-when-busy.js";
import type { SpecRunner } from "./spec-runner.js";

/** Fixed, so that the same work gets the same verdict on every run. */
export const seed = 1;

/** Vitest's own time-out, and far more processor time and output than any honest test of an exercise needs. */
const limits = { cpuMs: 3000, waitMs: 5000, outputBytes: 1_000_000 };

interface Tools {
  runner: Pick<SpecRunner, "run">;
  trustedRunner: Pick<SpecRunner, "run">;
  analysis: AnalysisThreads;
  lastCatchers: LastCatchers;
  signal: AbortSignal;
}

/** One submission for one exercise, and the tools to check it with. */
export class CheckContext {
  constructor(
    readonly exercise: Exercise,
    readonly submission: Project,
    readonly tools: Tools,
  ) {}

  /** For runs of the answers alone. What they show is kept for other submissions, so this one must have no say. */
  get trusted(): CheckContext {
    return new CheckContext(this.exercise, this.submission, { ...this.tools, runner: this.tools.trustedRunner });
  }

  /** Another stage of the exercise, or other work, with the same tools. Nothing is known about it yet. */
  about(exercise: Exercise, files: Files = this.files): CheckContext {
    return new CheckContext(exercise, this.project(withGiven(exercise, files)), this.tools);
  }

  get files(): Files {
    return this.submission.files;
  }

  /** Other files, in the submission's place. */
  project(files: Files): Project {
    return { ...this.submission, files };
  }

  version(files: Files): Version {
    return { ...this.project(files), subject: Object.keys(files).filter((file) => !file.startsWith("spec/")) };
  }

  /** Runs every spec of the version, unless `changes` says otherwise. */
  run(version: Version, changes: Partial<Run> = {}): Promise<CheckRun> {
    const run = { version, specs: specsOf(version.files), limits, seed, detailed: true, bailOnTimeout: true };
    return retryWhenBusy({ ...run, ...changes }, this.runner.run);
  }

  /** Makes a run just as it is asked for. */
  readonly runner: { run(run: Run): Promise<CheckRun> } = {
    run: async (run) => withEmptySuitesApart(await this.tools.runner.run(run, this.tools.signal)),
  };

  readonly analyse: AnalysisThreads["ask"] = (task, args) => this.tools.analysis.ask(task, args, this.tools.signal);
}

export function specsOf(files: Files): SpecFile[] {
  return Object.keys(files)
    .filter(isSpec)
    .sort()
    .map((path) => ({ path }));
}
