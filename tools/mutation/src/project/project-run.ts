import type { MutationTestResult } from "mutation-testing-report-schema";

import type { IgnoredMutant, Instrumented, Mutant, OperatorSet } from "../mutants/mutant.js";
import { CannotRun } from "../runner/cannot-run.js";
import { emptyResult, type RunResult, type SpecFile } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import { type BrokenVersion, brokenVersionsOf } from "../testing/broken-version.js";
import type { Outcome } from "../testing/outcome.js";
import { blindSpots, sparedNote } from "./caveats.js";
import type { InstrumentAside } from "./instrument-aside.js";
import { standardReport } from "./report.js";
import type { StrykerConfig } from "./stryker-config.js";
import { Surveyor } from "./survey.js";
import { tryMutants } from "./try-mutants.js";

export interface ProjectOptions {
  operators: OperatorSet;
  workers?: number;
  signal?: AbortSignal;
  /** Gets each thing that makes the run slower, or its verdicts less sure. */
  onNote?(note: string): void;
  onProgress?(progress: { judged: number; missed: number; total: number }): void;
}

interface Case {
  mutant: Mutant;
  broken: BrokenVersion;
}

/** The stages of one run: make the mutants, survey the specs, test the mutants, and write it up. */
export class ProjectRun {
  #specs: SpecFile[] = [];
  #baseline: RunResult = emptyResult();
  #mayStartProcesses = false;

  constructor(
    private readonly root: string,
    private readonly config: StrykerConfig,
    private readonly runner: Runner,
    private readonly aside: InstrumentAside,
    private readonly options: ProjectOptions,
  ) {}

  async report(): Promise<MutationTestResult> {
    const { root, config } = this;
    const [{ files, sets }, specs] = await Promise.all([this.#instrument(), this.runner.findSpecs(root)]);
    if (specs.length === 0)
      throw new CannotRun(`Vitest finds no spec files in ${root}. Check \`include\` in its config.`);
    this.#specs = specs;

    const cases: Case[] = [];
    const ignored: IgnoredMutant[] = sets.flatMap((set) => set.ignored ?? []);
    for (const set of sets.filter(({ mutants }, index) => index === 0 || mutants.length > 0)) {
      const version = { root, files: { ...files, ...set.files }, subject: Object.keys(set.files) };
      const survey = await this.#survey(version);
      const inTests = new Set(config.ignoreStatic ? Object.values(survey.reach.byTest).flat() : []);
      brokenVersionsOf(set, version, survey).forEach((broken, index) => {
        const mutant = set.mutants[index] as Mutant;
        if (config.ignoreStatic && broken.wholeFiles && !inTests.has(mutant.id))
          ignored.push({ ...mutant, reason: "It runs only on import, and `ignoreStatic` is on." });
        else cases.push({ mutant, broken });
      });
    }

    const outcomes = await this.#try(cases);
    const judged = cases.map((each, index) => ({ ...each, outcome: outcomes[index] as Outcome }));
    for (const note of blindSpots(judged, await this.runner.loadedBySetUp(), this.#mayStartProcesses))
      this.options.onNote?.(note);
    const { tests } = this.#baseline;
    return standardReport({ root, sources: files, tests, judged, ignored, thresholds: config.thresholds });
  }

  async #instrument(): Promise<{ files: Instrumented["files"]; sets: Instrumented[] }> {
    const { root, config } = this;
    const { files, ranges } = await (await import("./sources.js")).sourcesOf(root, config);
    const options = { root, ranges, excludedOperators: config.excludedMutations };
    return { files, sets: await this.aside.instrument({ files, options }) };
  }

  async #survey(version: BrokenVersion["version"]): Promise<RunResult> {
    const { specs, result, reasons } = await new Surveyor(this.runner, this.options.signal).survey(
      version,
      this.#specs,
    );
    if (!result.tests.some(({ state }) => state === "passed"))
      throw new CannotRun(`No test ran in ${this.root}: its spec files are empty, or all their tests are skipped.`);
    for (const [file, reason] of reasons)
      this.options.onNote?.(`Each run of ${file} gets a new process, which is slow: ${reason}.`);
    this.#specs = specs;
    this.#mayStartProcesses ||= result.mayStartProcesses ?? false;
    if (this.#baseline.tests.length === 0) this.#baseline = result;
    return result;
  }

  async #try(cases: readonly Case[]): Promise<Outcome[]> {
    const versions = cases.map(({ broken }) => broken);
    const { signal, onNote, onProgress } = this.options;
    const [judged, missed] = [new Set<BrokenVersion>(), new Set<BrokenVersion>()];
    const onOutcome = (broken: BrokenVersion, outcome: Outcome): void => {
      judged.add(broken);
      if (outcome.kind === "missed") missed.add(broken);
      else missed.delete(broken);
      onProgress?.({ judged: judged.size, missed: missed.size, total: versions.length });
    };
    const spared = new Map<string | undefined, string>();
    const runner: Pick<Runner, "run" | "restart"> = {
      restart: (how) => this.runner.restart(how),
      run: async (run, signal) => {
        const result = await this.runner.run(run, signal);
        if (result.spared) spared.set(run.mutant?.id, result.spared);
        return result;
      },
    };
    const [specs, baseline] = [this.#specs, this.#baseline];
    const { outcomes, unreliable } = await tryMutants(
      { runner, specs, baseline, policy: "project", signal, onOutcome },
      versions,
      (files) =>
        onNote?.(`Tests in ${files.join(", ")} failed on correct code. Trying their mutants again, one at a time.`),
    );
    for (const { file, titles } of baseline.tests.filter(({ id }) => unreliable.includes(id)))
      onNote?.(`${[file, ...titles].join(" > ")} fails only some of the time, so it was given no kills.`);
    for (const { mutant } of cases.filter(({ mutant }) => spared.has(mutant.id)))
      onNote?.(sparedNote(mutant, spared.get(mutant.id) ?? ""));
    return outcomes;
  }
}
