import { excuseFor } from "@redbar/workshop";
import { runRedbar, runStryker } from "./engines.js";
import { describeDifference, describeMutant, differs, pairVerdicts, survives, type Verdicts } from "./verdicts.js";

export interface Solution {
  /** From the root, such as `solutions/protocols/01-data-dispatch`. */
  folder: string;
  excused: Parameters<typeof excuseFor>[1];
}

/** Has both engines judge the solutions in these folders. When `shown`, Stryker's progress goes to the terminal. */
export async function judgeSolutions(root: string, folders: readonly string[], shown: boolean): Promise<Verdicts[]> {
  const launch = { cwd: root, env: { REDBAR_SOLUTIONS: folders.join() }, shown };
  // Both write the HTML report that the config names. Stryker goes last, so that its own is the one that stays.
  const redbar = await runRedbar(launch);
  const stryker = await runStryker(launch);
  if (shown) console.log(`Redbar took ${redbar.seconds.toFixed(1)} s, and Stryker ${stryker.seconds.toFixed(1)} s.`);
  return pairVerdicts(stryker.report, redbar.report);
}

/** An audit passes when the engines agree on every mutant, and each survivor has an excuse. */
export function findingsOf(
  all: readonly Verdicts[],
  solutions: readonly Solution[],
): { passed: boolean; lines: string[] } {
  const isExcused = (mutant: Verdicts): boolean =>
    solutions.some(
      ({ folder, excused }) =>
        mutant.file.startsWith(`${folder}/`) &&
        excuseFor({ ...mutant, file: mutant.file.slice(folder.length + 1) }, excused),
    );
  const survivors = all.filter(survives);
  const unexcused = survivors.filter((mutant) => !isExcused(mutant));
  const differences = all.filter(differs);
  const section = (heading: string, entries: string[]): string[] =>
    entries.length > 0 ? [heading, ...entries.map((entry) => `  ${entry}`), ""] : [];
  return {
    passed: all.length > 0 && unexcused.length === 0 && differences.length === 0,
    lines: [
      ...section("Survivors with no excuse. Add a test, or an excuse in exercise.ts:", unexcused.map(describeMutant)),
      ...section("Redbar's verdict differs from Stryker's:", differences.map(describeDifference)),
      `Mutants: ${all.length}. Excused survivors: ${survivors.length - unexcused.length}. ` +
        `Other survivors: ${unexcused.length}. Differences: ${differences.length}.`,
    ],
  };
}
