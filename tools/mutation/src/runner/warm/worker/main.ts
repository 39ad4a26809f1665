import { getHeapStatistics } from "node:v8";
import { FileGuard } from "../../test-process/file-guard.js";
import { endProcessGroup } from "../../test-process/process-group.js";
import { StatusFile } from "../../test-process/status-file.js";
import { Steps } from "../../test-process/steps.js";
import type { Installation } from "../../vitest/installation.js";
import { adapterFor } from "../adapters/versions.js";
import type { Reply, Request, WarmJob } from "../messages.js";
import { optimiseLate } from "../patches/optimise-late.js";
import { host } from "./host.js";
import { JobRunner } from "./job-runner.js";
import { trackTimers } from "./leftovers.js";

const resourceUsage = process.resourceUsage.bind(process);
const { eventLoopUtilization } = performance;
const exit = process.exit.bind(process);
process.on("disconnect", () => endProcessGroup(process.pid));

// A worker runs the same code again and again, so it pays off sooner here.
optimiseLate(300_000);
trackTimers();
const files = new FileGuard();
const steps = new Steps(new StatusFile(4));
const { manifest, version } = JSON.parse(process.env.REDBAR_VITEST ?? "") as Installation;
delete process.env.REDBAR_VITEST;
const vitest = adapterFor(version).inWorker(manifest);
vitest.catch(() => {});
let jobs: JobRunner;
let memoryBytes = Infinity;
let heapAllowance = Infinity;

host.listen((request) =>
  request.type === "start"
    ? start(request).catch(({ message }: Error) => ({ error: message }))
    : run(request.job).catch(() => exit(1)),
);

async function start({ config, slot, ...limits }: Request & { type: "start" }): Promise<Reply> {
  Object.assign(process.env, config.env);
  memoryBytes = limits.memoryBytes;
  jobs = await JobRunner.start(await vitest, config, slot, steps);
  return {};
}

async function run(job: WarmJob): Promise<Reply> {
  steps.start(job, memoryBytes);
  files.start(job);
  const before = eventLoopUtilization();
  const { result, tidy } = await jobs.run(job);
  const { idle, active } = eventLoopUtilization(before);
  result.eventLoop = { idleMs: idle, activeMs: active };
  if (files.spared) result.spared = files.spared;
  if (!job.mutant) result.peakBytes = resourceUsage().maxRSS * 1024;
  // Whatever still leaks from run to run is shed with the process, long before it matters.
  const heap = getHeapStatistics().used_heap_size;
  heapAllowance = Math.min(heapAllowance, heap * 2 + 100 * 2 ** 20);
  return { result, mustEnd: !tidy || heap > heapAllowance };
}
