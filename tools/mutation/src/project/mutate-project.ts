import { realpathSync, statSync } from "node:fs";
import { CannotRun } from "../runner/cannot-run.js";
import { Runner } from "../runner/runner.js";
import { installedVitest } from "../runner/vitest/installation.js";
import { unplacedNotes } from "./caveats.js";
import { ChangedLines } from "./changed-lines.js";
import type { Findings } from "./findings.js";
import { InstrumenterThreads, withMutantsWhere } from "./instrumenter-threads.js";
import { Litter } from "./litter.js";
import type { ProjectOptions } from "./project-options.js";
import { metricsOf, type ProjectResult, standardReport } from "./report.js";
import { takeShard } from "./shards.js";
import type { Sources } from "./sources.js";
import { readStrykerConfig, type StrykerConfig } from "./stryker-config.js";
import { testProject } from "./test-project.js";

/** Judges the mutants of an ordinary Vitest project. It writes nothing to disk but an incremental run's verdicts. */
export async function mutateProject(folder: string, given: ProjectOptions): Promise<ProjectResult> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new CannotRun(`${folder} is not a folder. Name the folder of a Vitest project.`);
  const root = realpathSync.native(folder);
  const config = await readStrykerConfig(root);
  const options = { ...given, workers: given.workers ?? config.concurrency, ignoreStatic: config.ignoreStatic };
  const { workers, isolate, signal, onNote, incremental = config.incremental } = options;
  options.onConfig?.(config);
  if (config.ignoredOptions.length > 0)
    onNote?.(`These options in ${config.file} are ignored: ${config.ignoredOptions.join(", ")}.`);
  if (!installedVitest(root))
    onNote?.(
      "Vitest is not installed here, so Redbar uses its own. If an import fails, install the project's packages.",
    );

  const settings = { kind: "project" as const, root, configFile: config.vitestConfigFile, dir: config.vitestDir };
  const litter = new Litter();
  const runner = new Runner({ settings, vitestFrom: root, workers, isolate, onNote, fileLog: litter.log });
  const instrumenter = new InstrumenterThreads(options.operators);
  try {
    const { sources, changed } = await wantedSources(root, config, options);
    const files = Object.keys(sources.files);
    const [instrumented, specs, past] = await Promise.all([
      instrumenter.instrument(root, sources, config),
      files.length > 0 ? runner.findSpecs(root, config.relatedOnly ? files : undefined) : [],
      incremental
        ? import("./incremental/history.js").then(({ openHistory }) => openHistory(settings, config, options))
        : undefined,
    ]);
    const wanted = changed ? withMutantsWhere(instrumented, (mutant) => changed.touch(mutant)) : instrumented;
    const shard = options.shard && takeShard(wanted, options.shard, config);
    const project = shard?.project ?? wanted;
    for (const note of unplacedNotes(project.sets)) onNote?.(note);

    const reuse = past?.history.reuseFor(project, specs);
    if (reuse?.count) onNote?.(`Verdicts reused from earlier runs: ${reuse.count}.`);
    const fresh = await testProject(
      project,
      { specs: reuse?.specsToRun ?? specs, runner, litter },
      { ...options, skips: reuse?.hasVerdictOn },
    );
    const findings = reuse?.complete(fresh) ?? fresh;
    if (files.length > 0) requireTests(root, specs.length, findings);

    const report = {
      ...standardReport(project, findings, config.thresholds),
      ...(shard && { config: { shard: shard.label } }),
    };
    const result = { report, metrics: await metricsOf(report), config };
    if (signal?.aborted) options.onStopped?.(result);
    signal?.throwIfAborted();
    past?.save(past.history.after(findings, project, specs));
    return result;
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    await Promise.all([runner.close(), instrumenter.close()]);
    for (const file of litter.clear()) onNote?.(`A mutant has changed ${file}, and Redbar could not undo that.`);
  }
}

async function wantedSources(
  root: string,
  config: StrykerConfig,
  { mutate, since }: ProjectOptions,
): Promise<{ sources: Sources; changed?: ChangedLines }> {
  const sources = await (await import("./sources.js")).sourcesOf(root, config, mutate);
  if (since === undefined) return { sources };
  const changed = new ChangedLines(root, since, Object.keys(sources.files));
  const files = Object.fromEntries(Object.entries(sources.files).filter(([file]) => changed.areIn(file)));
  return { sources: { ...sources, files }, changed };
}

function requireTests(root: string, specFiles: number, { tests }: Findings): void {
  if (specFiles === 0) throw new CannotRun(`Vitest finds no spec files in ${root}. Check \`include\` in its config.`);
  if (!tests.some(({ state }) => state === "passed"))
    throw new CannotRun(`No test ran in ${root}: its spec files are empty, or all their tests are skipped.`);
}
