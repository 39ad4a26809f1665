// Runs first in each test process of the isolated runner, as a set-up file.
import fs from "node:fs";
import type * as VitestPackage from "vitest";
import type { RunnerTask, RunnerTestCase } from "vitest";
import { switchName } from "../../mutants/mutant.js";
import type { TestId, Version } from "../run.js";
import { FileGuard } from "../test-process/file-guard.js";
import { MutantTracker } from "../test-process/mutant-tracker.js";
import { seedChance, setConditions } from "../test-process/seed-and-clock.js";
import { StatusFile } from "../test-process/status-file.js";
import { Steps } from "../test-process/steps.js";
import { importFromVitest } from "../vitest/installation.js";
import { filesIn, type JobFile, type Measurements } from "./folder.js";
import { serveToNode } from "./serve-to-node.js";

// Taken before any spec runs, since one may replace them.
const { openSync, readFileSync, writeSync } = fs;
const { stringify } = JSON;
const resourceUsage = process.resourceUsage.bind(process);

/** Every library loads anew, which is no fault of the code under test. */
const importCpuMs = 20_000;

export async function setUp(folder: string): Promise<void> {
  const files = filesIn(folder);
  const { job, vitestManifest, memoryBytes } = JSON.parse(readFileSync(files.job, "utf8")) as JobFile;
  const { afterAll, afterEach, beforeEach, expect, vi } = await importFromVitest<typeof VitestPackage>(
    vitestManifest,
    "vitest",
  );
  const measurements = openSync(files.measurements, "w");
  const [steps, tracker, guard] = [
    new Steps(new StatusFile(openSync(files.status, "w"))),
    new MutantTracker(job),
    new FileGuard(),
  ];
  Object.defineProperty(globalThis, switchName, { value: tracker.switch });
  serveToNode(JSON.parse(readFileSync(files.version, "utf8")) as Version);
  setConditions(job);
  guard.start(job);
  if (job.limits.waitMs) vi.setConfig({ testTimeout: job.limits.waitMs, hookTimeout: job.limits.waitMs });
  steps.start(job, memoryBytes);
  steps.extend(importCpuMs);

  let tests: Map<RunnerTestCase, { id: TestId; titles: string[] }> | undefined;
  beforeEach(({ task }) => {
    tests ??= new Map(testsIn(task.file, `${job.spec.key}#`, []));
    const counts = (id: TestId): boolean => job.bailExcept !== undefined && !job.bailExcept.includes(id);
    const isDecided = [...tests].some(([test, { id }]) => test.result?.state === "fail" && counts(id));
    // A test that has begun can't be called off, so the first of the file always runs.
    for (const [test, { id }] of tests)
      if (!test.result && test.mode === "run" && (isDecided || job.only?.includes(id) === false))
        Object.assign(test, { mode: "skip", meta: { leftOut: true } });

    const test = tests.get(task);
    steps.next(test, task.timeout);
    if (!task.concurrent) tracker.credit(test?.id);
    if (job.seed !== undefined) seedChance(job.seed, test?.id ?? "");
    // Snapshots are compared, and never written or removed.
    Object.assign(expect.getState().snapshotState, { save: async () => ({ saved: false, deleted: false }) });
  });
  afterEach(() => tracker.credit());
  afterAll(() => {
    steps.next();
    const measured: Measurements = {
      reach: tracker.reach(),
      mutantHits: tracker.hits,
      longestStepCpuMs: steps.longest.cpuMs,
      longestStepWallMs: steps.longest.wallMs,
      peakBytes: resourceUsage().maxRSS * 1024,
      spared: guard.spared,
    };
    writeSync(measurements, stringify(measured));
  });
}

function testsIn(
  task: RunnerTask,
  prefix: string,
  titles: string[],
): [RunnerTestCase, { id: TestId; titles: string[] }][] {
  if (task.type === "test") return [[task, { id: prefix.slice(0, -1), titles }]];
  return task.tasks.flatMap((child, index) => testsIn(child, `${prefix}${index}.`, [...titles, child.name]));
}
