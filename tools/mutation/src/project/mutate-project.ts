import { realpathSync, statSync } from "node:fs";
import type { MetricsResult } from "mutation-testing-metrics";
import type { MutationTestResult } from "mutation-testing-report-schema";
import type { IgnoredMutant, Mutant } from "../mutants/mutant.js";
import { CannotRun } from "../runner/cannot-run.js";
import { emptyResult, type SpecFile } from "../runner/run.js";
import { Runner } from "../runner/runner.js";
import { installedVitest } from "../runner/vitest/installation.js";
import { brokenVersionsOf } from "../testing/broken-version.js";
import { blindSpots } from "./caveats.js";
import { dryRun } from "./dry-run.js";
import { type InstrumentedProject, InstrumenterThreads } from "./instrumenter-threads.js";
import type { ProjectOptions } from "./project-options.js";
import { type Findings, standardReport } from "./report.js";
import { readStrykerConfig, type StrykerConfig } from "./stryker-config.js";
import { type Case, tryMutants } from "./try-mutants.js";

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
  const runner = new Runner({ settings, vitestFrom: root, workers, isolate, onNote });
  const instrumenter = new InstrumenterThreads(options.operators);
  try {
    const [project, specs] = await Promise.all([instrumenter.instrument(root, config), runner.findSpecs(root)]);
    const findings = await testProject(project, specs, runner, config, options);
    const report = standardReport({ ...findings, root, sources: project.files, thresholds: config.thresholds });
    const { calculateMetrics } = await import("mutation-testing-metrics");
    return { report, metrics: calculateMetrics(report.files), config };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    await Promise.all([runner.close(), instrumenter.close()]);
  }
}

/** Makes a dry run for each set of operators, and then tests all their mutants. */
async function testProject(
  { root, files, sets }: InstrumentedProject,
  specs: SpecFile[],
  runner: Runner,
  { ignoreStatic }: StrykerConfig,
  options: ProjectOptions,
): Promise<Pick<Findings, "tests" | "judged" | "ignored">> {
  if (specs.length === 0)
    throw new CannotRun(`Vitest finds no spec files in ${root}. Check \`include\` in its config.`);
  const cases: Case[] = [];
  const ignored: IgnoredMutant[] = sets.flatMap((set) => set.ignored ?? []);
  let dry = { specs, result: emptyResult() };
  for (const set of sets.filter(({ mutants }, index) => index === 0 || mutants.length > 0)) {
    const version = { root, files: { ...files, ...set.files }, subject: Object.keys(set.files) };
    const { result, ...next } = await dryRun(runner, version, dry.specs, options);
    dry = { ...next, result: set === sets[0] ? result : dry.result };
    const inTests = new Set(ignoreStatic ? Object.values(result.reach.byTest).flat() : []);
    brokenVersionsOf(set, version, result).forEach((broken, index) => {
      const mutant = set.mutants[index] as Mutant;
      if (ignoreStatic && broken.wholeFiles && !inTests.has(mutant.id))
        ignored.push({ ...mutant, reason: "It runs only on import, and `ignoreStatic` is on." });
      else cases.push({ mutant, broken });
    });
  }
  const judged = await tryMutants(cases, runner, dry, options);
  for (const note of blindSpots(judged, await runner.loadedBySetUp(), dry.result.mayStartProcesses ?? false))
    options.onNote?.(note);
  return { tests: dry.result.tests, judged, ignored };
}
