import type { Job, JobRunner } from "./job-runner.js";

export class SideBySide implements JobRunner {
  async runAll<Result>(jobs: readonly Job<Result>[]): Promise<Result[]> {
    const outcomes = await Promise.allSettled(jobs.map((job) => job()));
    return outcomes.map(resultOf);
  }
}

function resultOf<Result>(outcome: PromiseSettledResult<Result>): Result {
  if (outcome.status === "rejected") throw outcome.reason;
  return outcome.value;
}
