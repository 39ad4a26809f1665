import { CannotRun } from "@redbar/mutation";
import { median, type Row } from "../benchmark.js";
import { runRedbar, runStryker } from "../mutation/engines.js";
import { describeDifference, differs, pairVerdicts } from "../mutation/verdicts.js";

export interface Race {
  work: string;
  project: string;
  rounds: number;
  /** How many times as fast as Stryker. */
  must: number;
}

/** Times both engines on one project, in turns. A time counts only if their mutants and verdicts are the same. */
export async function race({ work, project, rounds, must }: Race): Promise<Row> {
  const times = { redbar: [] as number[], stryker: [] as number[] };
  let size = "";
  for (let round = 0; round < rounds; round++) {
    const redbar = await runRedbar({ cwd: project });
    const stryker = await runStryker({ cwd: project });
    const verdicts = pairVerdicts(stryker.report, redbar.report);
    const differences = verdicts.filter(differs).map(describeDifference);
    if (differences.length > 0) throw new CannotRun([`The verdicts differ on ${work}:`, ...differences].join("\n  "));
    times.redbar.push(redbar.seconds);
    times.stryker.push(stryker.seconds);
    size = `${verdicts.length.toLocaleString("en")} mutants, ${Object.keys(redbar.report.testFiles ?? {}).length} spec files`;
  }
  const [ours, theirs] = [median(times.redbar), median(times.stryker)];
  return {
    work: `\`mutate\` on ${work} (${size})`,
    redbar: `${ours.toFixed(1)} s`,
    other: `Stryker ${theirs.toFixed(1)} s`,
    result: `${(theirs / ours).toFixed(1)}×`,
    must: `${must}×`,
    holds: theirs / ours >= must,
  };
}
