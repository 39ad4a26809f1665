import type { ProjectResult } from "@redbar/mutation";
import { inert, paint, wrap } from "../../terminal/text.js";

/** As in Stryker, only a `break` threshold fails a run. */
export function fallsShort({ metrics, config }: ProjectResult): boolean {
  return metrics.metrics.mutationScore < (config.thresholds.break ?? 0);
}

export function summaryView(result: ProjectResult, columns: number): string[] {
  const { metrics } = result.metrics;
  const { thresholds, file } = result.config;
  if (metrics.totalValid + metrics.runtimeErrors === 0) return ["There are no mutants to try in these files."];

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
    ...(fallsShort(result)
      ? [`That is under the \`break\` threshold of ${thresholds.break}% in ${inert(file ?? "")}.`]
      : []),
  ].flatMap((line) => wrap(line, columns));
}
