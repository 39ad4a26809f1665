import type { MergedShards } from "@redbar/mutation";
import { counted } from "../../counted.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { inert, paint, wrap } from "../../terminal/text.js";

/** Of one run, or of several shards. */
export type Result = MergedShards;

export function statusOf(result: Result): ExitStatus {
  if (result.metrics.metrics.runtimeErrors > 0) return exitStatus.couldNotRun;
  return fallsShort(result) ? exitStatus.fallsShort : exitStatus.allIsWell;
}

/** As in Stryker, only a `break` threshold fails a run. It is for the whole score, and not for that of a part. */
function fallsShort({ report, metrics: { metrics }, config }: Result): boolean {
  const isPart = metrics.pending > 0 || "shard" in (report.config ?? {});
  return !isPart && metrics.mutationScore < (config.thresholds.break ?? 0);
}

export function summaryView(result: Result, columns: number): string[] {
  const { metrics } = result.metrics;
  const { thresholds, file } = result.config;
  const stopped = metrics.pending > 0 ? [`Stopped with ${counted(metrics.pending, "mutant")} still to try.`] : [];
  if (metrics.totalValid + metrics.runtimeErrors === 0)
    return [stopped[0] ?? "There are no mutants to try in these files."];

  const score = metrics.mutationScore || 0;
  const colour = score >= thresholds.high ? paint.green : score >= thresholds.low ? paint.yellow : paint.red;
  const counts = Object.entries({
    killed: metrics.killed,
    "timed out": metrics.timeout,
    survived: metrics.survived,
    "run by no test": metrics.noCoverage,
    "without a verdict": metrics.runtimeErrors,
    ignored: metrics.ignored,
  }).flatMap(([label, count]) => (count > 0 ? [`${count} ${label}`] : []));
  // Rounded down, so that one survivor among thousands never reads as 100%.
  const percent = colour(paint.bold(`${Math.floor(score * 100 + 1e-6) / 100}%`));
  return [
    `${percent}  ${metrics.totalDetected} of ${metrics.totalValid} mutants caught: ${counts.join(", ")}`,
    ...stopped,
    ...(fallsShort(result)
      ? [`That is under the \`break\` threshold of ${thresholds.break}% in ${inert(file ?? "")}.`]
      : []),
  ].flatMap((line) => wrap(line, columns));
}
