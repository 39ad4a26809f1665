import type { Directory } from "./directory.js";
import type { JobRunner } from "./job-runner.js";

export class CombinedDirectory implements Directory {
  constructor(
    private readonly directories: readonly Directory[],
    private readonly runner: JobRunner,
  ) {}

  async load(): Promise<readonly string[]> {
    throw new Error("Not implemented yet");
  }
}
