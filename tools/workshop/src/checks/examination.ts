import type { Files, Run, RunResult, SpecFile, Version } from "@redbar/mutation";
import type { Analyst } from "../analysis/analyst.js";
import type { Project } from "../analysis/program.js";
import type { Exercise } from "../exercises/exercise.js";
import { isSpec } from "../exercises/files.js";
import { Leads } from "./leads.js";
import { runPatiently } from "./patience.js";
import type { SpecRunner } from "./spec-runner.js";

/** Fixed, so that the same work gets the same verdict on every run. */
export const seed = 1;

/** Vitest's own time-out, and far more processor time and output than any honest test of an exercise needs. */
export const limits = { cpuMs: 3000, waitMs: 5000, outputBytes: 1_000_000 };

/** One submission for one exercise, and the means to examine it. */
export class Examination {
  constructor(
    readonly exercise: Exercise,
    readonly submission: Project,
    readonly runner: SpecRunner,
    readonly analyst: Analyst,
    readonly signal: AbortSignal,
    private readonly trustedRunner: SpecRunner = runner,
    readonly leads: Leads = new Leads(),
  ) {}

  /** For runs of the answers alone. What they show is kept for other submissions, so this one must have no say. */
  get trusted(): Examination {
    return new Examination(this.exercise, this.submission, this.trustedRunner, this.analyst, this.signal);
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
  run(version: Version, changes: Partial<Run> = {}): Promise<RunResult> {
    const run = { version, specs: specsOf(version.files), limits, seed, detailed: true, bailOnTimeout: true };
    return runPatiently({ ...run, ...changes }, (each) => this.runner.run(each, this.signal));
  }
}

export function specsOf(files: Files): SpecFile[] {
  return Object.keys(files)
    .filter(isSpec)
    .sort()
    .map((path) => ({ path }));
}
