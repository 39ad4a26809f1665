import { realpathSync, statSync } from "node:fs";
import type { MetricsResult } from "mutation-testing-metrics";
import type { MutationTestResult } from "mutation-testing-report-schema";
import { CannotRun } from "../runner/cannot-run.js";
import { Runner } from "../runner/runner.js";
import { installedVitest } from "../runner/vitest/installation.js";
import { InstrumenterThreads } from "./instrumenter-threads.js";
import { Litter } from "./litter.js";
import type { ProjectOptions } from "./project-options.js";
import { standardReport } from "./report.js";
import { readStrykerConfig, type StrykerConfig } from "./stryker-config.js";
import { testProject } from "./test-project.js";

export interface ProjectResult {
  report: MutationTestResult;
  /** The score and the counts, as Stryker works them out. */
  metrics: MetricsResult;
  config: StrykerConfig;
}

/** Judges every mutant of an ordinary Vitest project. It writes nothing to disk. */
export async function mutateProject(folder: string, options: ProjectOptions): Promise<ProjectResult> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new CannotRun(`${folder} is not a folder. Name the folder of a Vitest project.`);
  const root = realpathSync.native(folder);
  const config = await readStrykerConfig(root);
  if (!installedVitest(root))
    options.onNote?.(
      "Vitest is not installed here, so Redbar uses its own. If an import fails, install the project's packages.",
    );

  const settings = { kind: "project" as const, root, configFile: config.vitestConfigFile, dir: config.vitestDir };
  const { workers, isolate, onNote } = options;
  const litter = new Litter();
  const runner = new Runner({ settings, vitestFrom: root, workers, isolate, onNote, fileLog: litter.log });
  const instrumenter = new InstrumenterThreads(options.operators);
  try {
    const sources = await (await import("./sources.js")).sourcesOf(root, config);
    const [project, specs] = await Promise.all([
      instrumenter.instrument(root, sources, config),
      runner.findSpecs(root, config.relatedOnly ? Object.keys(sources.files) : undefined),
    ]);
    const findings = await testProject(
      project,
      { specs, runner, litter },
      { ...options, ignoreStatic: config.ignoreStatic },
    );
    const report = standardReport({ ...findings, root, sources: project.files, thresholds: config.thresholds });
    const { calculateMetrics } = await import("mutation-testing-metrics");
    return { report, metrics: calculateMetrics(report.files), config };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    await Promise.all([runner.close(), instrumenter.close()]);
    for (const file of litter.clear()) onNote?.(`A mutant has changed ${file}, and Redbar could not undo that.`);
  }
}
