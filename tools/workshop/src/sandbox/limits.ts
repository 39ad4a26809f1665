const megabyte = 2 ** 20;

interface Limits {
  secondsPerExercise: number;
  memoryBytes: number;
  processes: number;
  /** What it may write, all of it in memory. */
  scratchBytes: number;
  /** The results of one run of its spec, with all that they printed. */
  replyBytes: number;
  testsPerRun: number;
  /** In the `src/` and `spec/` of one exercise, folders included. */
  files: number;
  fileBytes: number;
  exerciseBytes: number;
}

/** What one submission may use. Each is several times what the largest reference solution needs. */
export const limits: Readonly<Limits> = {
  secondsPerExercise: 120,
  memoryBytes: 1536 * megabyte,
  processes: 32,
  scratchBytes: 64 * megabyte,
  replyBytes: 8 * megabyte,
  testsPerRun: 1000,
  files: 200,
  fileBytes: megabyte / 4,
  exerciseBytes: megabyte,
};

export function inUnits(bytes: number): string {
  return bytes < megabyte ? `${bytes / 1024} KB` : `${bytes / megabyte} MB`;
}

/** The submission, and not Redbar or the machine, is why it can't be graded. The message completes "It …". */
export class Ungradable extends Error {}
