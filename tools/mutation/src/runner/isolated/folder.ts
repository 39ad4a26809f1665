import path from "node:path";
import type { RunResult } from "../run.js";
import type { Job } from "../spec-file-runner.js";

/** The files through which a Vitest process and its test process talk, since Vitest owns the line between them. */
export function filesIn(folder: string): Record<"setUp" | "version" | "job" | "status" | "measurements", string> {
  const at = (name: string): string => path.join(folder, name).replaceAll(path.sep, "/");
  return {
    setUp: at("set-up.mjs"),
    version: at("version.json"),
    job: at("job.json"),
    status: at("status"),
    measurements: at("measurements.json"),
  };
}

export interface JobFile {
  job: Job;
  vitestManifest: string;
  memoryBytes: number;
}

/** What only the test process knows of a result. */
export type Measurements = Pick<
  RunResult,
  "reach" | "mutantHits" | "longestStepCpuMs" | "longestStepWallMs" | "peakBytes" | "spared"
>;
