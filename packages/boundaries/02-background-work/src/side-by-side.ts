import type { Job, JobRunner } from "./job-runner.js";

export class SideBySide implements JobRunner {
  async runAll<Result>(_jobs: readonly Job<Result>[]): Promise<Result[]> {
    throw new Error("Not implemented yet");
  }
}
