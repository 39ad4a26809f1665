import type { Run, RunResult, Stall } from "./run.js";

/** What a worker needs in order to be one kind of Vitest worker: one project, one environment. */
export interface Lane {
  key: string;
  project: string;
  /** Vitest's own serialised config, which only the adapters look into. */
  config: unknown;
  environment: { name: string; options: unknown };
  providedContext: unknown;
  env: Record<string, string>;
  execArgv: string[];
  /** Whether it serves self-contained versions, whose specs may come from anyone. */
  selfContained: boolean;
  ignoresUnhandledErrors: boolean;
  /** Whether its config has an `onUnhandledError`. */
  filtersUnhandledErrors?: boolean;
}

/** A version as a worker knows it: for each absolute path, a key that changes whenever its code would. */
export interface Manifest {
  keys: Record<string, string>;
  subject: string[];
  /** The texts of the subject's plain JavaScript files, since a `require` can't wait for the host. */
  scripts: Record<string, string>;
}

/** One spec file's share of a run. */
export type Job = Omit<Run, "version" | "specs" | "isolated"> & {
  root: string;
  spec: { key: string; path: string; absolutePath: string; tags: string[] };
  /** Left out while it is the same as for the worker's last job. */
  manifest?: Manifest;
};

/** An absolute path, and a place in its transformed code. */
export interface RawPlace {
  file: string;
  line: number;
  column: number;
}

export type HostCall = "fetch" | "resolve" | "resolveSnapshotPath" | "excuses";

export type ToWorker =
  | { type: "start"; lane: Lane; poolId: number; memoryBytes: number }
  | { type: "job"; job: Job }
  | { type: "answer"; id: number; value?: unknown; error?: { message: string; code?: string } };

export type FromWorker =
  | { type: "started"; error?: string }
  | { type: "call"; id: number; method: HostCall; args: unknown[] }
  | { type: "finished"; result: RunResult; spent: boolean };

/** A line of JSON in the worker's `Notebook`, written over the last note of its type. */
export type Note =
  { type: "step"; test?: Stall["test"] } | { type: "stalled"; cause: Stall["cause"]; places: RawPlace[] };

export const notesDescriptor = 4;
export const noteOffsets = { stalled: 0, step: 65_536 } as const;
