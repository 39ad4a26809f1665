export type Job<Result> = () => Promise<Result>;

export interface JobRunner {
  runAll<Result>(jobs: readonly Job<Result>[]): Promise<Result[]>;
}
