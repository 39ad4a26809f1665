import type { Run, RunResult, Version } from "./run.js";
import type { Installation } from "./vitest/installation.js";
import type { Settings } from "./vitest/start-vitest.js";

/** One spec file's share of a run. */
export type Job = Omit<Run, "version" | "specs"> & {
  root: string;
  fileLog?: string;
  spec: { key: string; path: string; project: string; absolutePath: string };
};

export interface RunnerSettings {
  installation: Installation;
  settings: Settings;
  env: NodeJS.ProcessEnv;
  memoryBytes: number;
}

/** What the warm runner and the isolated one have in common. */
export interface SpecFileRunner {
  /** Slots count from 1, and each takes one job at a time. An aborted job ends with its process. */
  run(slot: number, job: Job, version: Version, signal?: AbortSignal): Promise<RunResult>;
  /** Ends its processes, and whatever state they hold. A later job starts new ones. */
  stop(): Promise<void>;
}
