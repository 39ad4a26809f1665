import type { Limits, RunResult } from "../runner/run.js";

/** How long a run may take before it is in doubt, going by a run on correct code. */
export function firstLimits(baseline: RunResult): Limits & { waitMs: number } {
  const slowest = baseline.tests.reduce((most, test) => Math.max(most, test.durationMs), 0);
  return {
    cpuMs: 700 + 3 * baseline.longestStepCpuMs,
    waitMs: Math.ceil(250 + 2 * slowest),
    memoryBytes: 2 * baseline.peakBytes,
  };
}

/** For control runs, which must not fail for lack of time. */
export function generousLimits(baseline: RunResult): Limits {
  const { cpuMs, waitMs, memoryBytes } = firstLimits(baseline);
  return { memoryBytes, cpuMs: 5 * cpuMs, waitMs: Math.ceil(5000 + 5 * Math.max(waitMs, baseline.longestStepWallMs)) };
}

/** Several times what correct code needed just now, in the `control` run, for any test or hook. */
export function finalLimits(baseline: RunResult, control: RunResult): Limits {
  const { cpuMs, waitMs, memoryBytes } = firstLimits(baseline);
  return {
    memoryBytes,
    cpuMs: Math.max(1.5 * cpuMs, 5 * control.longestStepCpuMs),
    waitMs: Math.ceil(Math.max(3 * waitMs, 10 * control.longestStepWallMs)),
  };
}
