import type { Manifest } from "../manifest.js";
import type { RunResult } from "../run.js";
import type { Job } from "../spec-file-runner.js";

/** What a worker needs in order to be one kind of Vitest worker: one project, one environment. */
export interface WorkerConfig {
  key: string;
  project: string;
  /** Vitest's own serialised config, which only the adapters look into. */
  vitest: unknown;
  environment: { name: string; options: unknown };
  providedContext: unknown;
  env: Record<string, string>;
  execArgv: string[];
  /** Whether it serves self-contained versions, whose specs may come from anyone. */
  selfContained: boolean;
  /** `filtered`: the config has an `onUnhandledError`. */
  unhandledErrors: "fail" | "filtered" | "ignored";
}

export type WarmJob = Job & {
  tags: string[];
  /** Left out while it is the same as for the worker's last job. */
  manifest?: Manifest;
};

export type HostCall = "fetch" | "resolve" | "resolveSnapshotPath" | "excuses";

export type Request =
  { type: "start"; config: WorkerConfig; slot: number; memoryBytes: number } | { type: "job"; job: WarmJob };

/** To `start`, nothing or an error. To a job, its result, and whether the worker is fit for another. */
export interface Reply {
  error?: string;
  result?: RunResult;
  mustEnd?: boolean;
}

/** A worker's question, and the host's answer. */
export type Call = { type: "call"; id: number; method: HostCall; args: unknown[] };
export type Answer = { type: "answer"; id: number; value?: unknown; error?: { message: string; code?: string } };
