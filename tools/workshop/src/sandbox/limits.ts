const megabyte = 2 ** 20;

/** What one submission may use. Each is many times what the largest reference solution needs. */
export const limits = {
  secondsPerExercise: 120,
  memoryBytes: 1536 * megabyte,
  processes: 32,
  /** What it may write, all of it in memory. */
  scratchBytes: 64 * megabyte,
  /** The results of one run of its spec, with all that they printed. */
  replyBytes: 8 * megabyte,
  testsPerRun: 1000,
  /** In the `src/` and `spec/` of one exercise, folders included. */
  files: 200,
  fileBytes: megabyte / 4,
  exerciseBytes: megabyte,
} as const;

export function inUnits(bytes: number): string {
  return bytes < megabyte ? `${bytes / 1024} KB` : `${bytes / megabyte} MB`;
}

/** The submission, and not Redbar or the machine, is why it can't be graded. The message completes "It …". */
export class Overstep extends Error {}
