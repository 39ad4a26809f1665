import { excuseFor } from "@redbar/workshop";
import { runRedbar, runStryker } from "./engines.js";
import { describeDifference, describeMutant, differs, pairVerdicts, survives, type Verdicts } from "./verdicts.js";

export interface Solution {
  /** From the root, such as `solutions/protocols/01-data-dispatch`. */
  folder: string;
  excused: Parameters<typeof excuseFor>[1];
}

/** Has both engines judge the solutions under `root`. It passes when they agree, and each survivor has an excuse. */
export async function audit(
  root: string,
  solutions: readonly Solution[],
  shown: boolean,
): Promise<{ passed: boolean; lines: string[] }> {
  const launch = { cwd: root, env: { REDBAR_SOLUTIONS: solutions.map(({ folder }) => folder).join() }, shown };
  // Both write the HTML report that the config names. Stryker goes last, so that its own is the one that stays.
  const redbar = await runRedbar(launch);
  const stryker = await runStryker(launch);

  const all = pairVerdicts(stryker.report, redbar.report);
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
