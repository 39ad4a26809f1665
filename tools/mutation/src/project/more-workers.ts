import { availableParallelism } from "node:os";
import type { Run } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import { generousLimits } from "../testing/limits.js";
import type { Case } from "./case.js";
import type { DryRun } from "./dry-run.js";

const mostWorkers = 12;
/** A worker takes about half a second of processor time to start, and must save more than that. */
const leastWaitPerWorkerMs = 1000;

/**
 * Specs on real timers leave the cores idle, so more of them can run at once. The cores stay under half used, since
 * such specs mind being kept waiting.
 */
export async function addWorkersIfIdle(
  runner: Runner,
  { specs, result }: DryRun,
  cases: readonly Case[],
  signal?: AbortSignal,
): Promise<void> {
  const { idleMs = 0, activeMs = 1 } = result.eventLoop ?? {};
  const cores = availableParallelism();
  const bearable = (cores * (idleMs + activeMs)) / activeMs / 2;
  const worthwhile = (cases.length * idleMs) / result.tests.length / leastWaitPerWorkerMs;
  const workers = Math.floor(Math.min(bearable, worthwhile, mostWorkers));
  // Waiting for another process is no sign of an idle core.
  if (!(workers > cores) || result.mayStartProcesses || !runner.growTo(workers)) return;

  // No mutant is judged while the new workers load.
  const only = result.tests.slice(0, 1).map(({ id }) => id);
  const warmUp: Run = { version: (cases[0] as Case).broken.version, specs, only, limits: generousLimits(result) };
  await Promise.all(Array.from({ length: workers }, () => runner.run(warmUp, signal)));
}
