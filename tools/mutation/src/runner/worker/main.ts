import { getHeapStatistics } from "node:v8";
import { optimiseLate } from "../optimise-late.js";
import { endProcessGroup } from "../process-group.js";
import { loadVitest } from "../vitest/boot.js";
import { FileGuard } from "./file-guard.js";
import { host } from "./host.js";
import { JobRunner } from "./job-runner.js";
import { trackTimers } from "./leftovers.js";
import { Steps } from "./steps.js";
import { Watchdog } from "./watchdog.js";

const resourceUsage = process.resourceUsage.bind(process);
const exit = process.exit.bind(process);
process.on("disconnect", () => endProcessGroup(process.pid));

// A worker runs the same code again and again, so it pays off sooner here.
optimiseLate(300_000);
trackTimers();
const files = new FileGuard();
const watchdog = new Watchdog();
const vitest = loadVitest(process.argv[2] ?? "");
vitest.catch(() => {});
let jobs: JobRunner | undefined;
let memoryBytes = Infinity;
let heapAllowance = Infinity;

host.listen(async (message) => {
  if (message.type === "start") {
    try {
      Object.assign(process.env, message.lane.env);

      memoryBytes = message.memoryBytes;
      jobs = await JobRunner.start(await vitest, message.lane, message.poolId, new Steps(watchdog));
      host.tell({ type: "started" });
    } catch (error) {
      host.tell({ type: "started", error: (error as Error).message });
    }
  } else if (jobs) {
    watchdog.limitMemory(Math.max(memoryBytes, message.job.limits.memoryBytes ?? 0));
    files.spare(message.job.mutant?.sparesFilesBefore);
    const { result, tidy } = await jobs.run(message.job).catch(() => exit(1));
    if (files.spared) result.spared = files.spared;
    if (!message.job.mutant) result.peakBytes = resourceUsage().maxRSS * 1024;
    // Whatever still leaks from run to run is shed with the process, long before it matters.
    const heap = getHeapStatistics().used_heap_size;
    heapAllowance = Math.min(heapAllowance, heap * 2 + 100 * 2 ** 20);
    host.tell({ type: "finished", result, spent: !tidy || heap > heapAllowance });
  }
});
