import { realpathSync, statSync } from "node:fs";
import type { MetricsResult } from "mutation-testing-metrics";
import type { MutationTestResult } from "mutation-testing-report-schema";

import { CannotRun } from "../runner/cannot-run.js";
import { Runner } from "../runner/runner.js";
import { installedVitest } from "../runner/vitest/installation.js";
import { InstrumentAside } from "./instrument-aside.js";
import { type ProjectOptions, ProjectRun } from "./project-run.js";
import { readStrykerConfig, type StrykerConfig } from "./stryker-config.js";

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
  const runner = new Runner({ settings, vitestFrom: root, workers: options.workers });
  const aside = new InstrumentAside(options.operators);
  // A run looks at its signal only between spec files, which is too long to keep Ctrl-C waiting.
  const stop = (): void => void runner.restart();
  options.signal?.addEventListener("abort", stop);
  try {
    const report = await new ProjectRun(root, config, runner, aside, options).report();
    const { calculateMetrics } = await import("mutation-testing-metrics");
    return { report, metrics: calculateMetrics(report.files), config };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    options.signal?.removeEventListener("abort", stop);
    await Promise.all([runner.close(), aside.close()]);
  }
}
