import type { Run, RunResult } from "@redbar/mutation";

/** Below this, a wait of seconds is the code's own doing. */
const busy = 2;
const mostTimesLonger = 12;

/** A run that ran out of wall time on a busy machine gets one more try, with as much more time as the machine is slow. */
export async function retryWhenBusy(
  run: Run,
  perform: (run: Run) => Promise<RunResult>,
  slowness: () => number = slownessNow,
): Promise<RunResult> {
  const result = await perform(run);
  const timedOut = [...result.tests, ...result.suiteFailures].some(({ failure }) => failure?.cause === "timeout");
  if (!timedOut && result.stall?.cause !== "wait") return result;
  const factor = slowness();
  if (factor < busy) return result;
  const waitMs = Math.ceil((run.limits.waitMs ?? 0) * Math.min(factor, mostTimesLonger)) || undefined;
  return perform({ ...run, limits: { ...run.limits, waitMs } });
}

/** How many times longer work takes than on an idle machine: spins briefly, and adds up the time that it was let run. */
function slownessNow(): number {
  const start = performance.now();
  let [last, running] = [start, 0];
  while (last - start < 150) {
    const now = performance.now();
    if (now - last < 0.5) running += now - last;
    last = now;
  }
  return (last - start) / running;
}
