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
  /** In the `src/` and `spec/` of one exercise. */
  files: number;
  fileBytes: number;
  exerciseBytes: number;
  /** In all of a submission, zips included, but for `node_modules` and hidden folders. */
  submissionFiles: number;
  unpackedBytes: number;
  /** Of the code in a submission: the copies and parts of exercises that it is in, and its size. */
  fragments: number;
  codeBytes: number;
  zipDepth: number;
  /** In any one zip, whatever they are. */
  zipEntries: number;
  pathLength: number;
  rosterBytes: number;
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
  submissionFiles: 10_000,
  unpackedBytes: 200 * megabyte,
  fragments: 500,
  codeBytes: 20 * megabyte,
  zipDepth: 3,
  zipEntries: 200_000,
  pathLength: 1000,
  rosterBytes: 5 * megabyte,
};

export function inUnits(bytes: number): string {
  return bytes < megabyte ? `${bytes / 1024} KB` : `${bytes / megabyte} MB`;
}

/** The submission, and not Redbar or the machine, is why it can't be graded. The message completes "It …". */
export class Ungradable extends Error {}
