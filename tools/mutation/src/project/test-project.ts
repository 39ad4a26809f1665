import type { IgnoredMutant, Mutant } from "../mutants/mutant.js";
import { CannotRun } from "../runner/cannot-run.js";
import type { SpecFile } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import { brokenVersionsOf } from "../testing/broken-version.js";
import type { Case } from "./case.js";
import { blindSpots } from "./caveats.js";
import { type DryRun, dryRun, joinDryRuns } from "./dry-run.js";
import type { InstrumentedProject } from "./instrumenter-threads.js";
import type { Litter } from "./litter.js";
import { addWorkersIfIdle } from "./more-workers.js";
import type { ProjectOptions } from "./project-options.js";
import type { Findings } from "./report.js";
import { tryMutants } from "./try-mutants.js";

/** Makes a dry run for each set of operators, and then tests all their mutants. */
export async function testProject(
  { root, files, sets }: InstrumentedProject,
  { specs, runner, litter }: { specs: SpecFile[]; runner: Runner; litter: Litter },
  options: ProjectOptions & { ignoreStatic: boolean },
): Promise<Pick<Findings, "tests" | "judged" | "ignored">> {
  if (specs.length === 0)
    throw new CannotRun(`Vitest finds no spec files in ${root}. Check \`include\` in its config.`);
  const cases: Case[] = [];
  const ignored: IgnoredMutant[] = sets.flatMap((set) => set.ignored ?? []);
  const asWritten = { root, files };
  const dryRuns: DryRun[] = [];
  for (const set of sets.filter(({ mutants }, index) => index === 0 || mutants.length > 0)) {
    const instrumented = { root, files: { ...files, ...set.files }, subject: Object.keys(set.files) };
    const dry = await dryRun(runner, { instrumented, asWritten }, dryRuns.at(-1)?.specs ?? specs, options);
    dryRuns.push(dry);
    const inTests = new Set(options.ignoreStatic ? Object.values(dry.result.reach.byTest).flat() : []);
    brokenVersionsOf(set, instrumented, dry.result).forEach((broken, index) => {
      const mutant = set.mutants[index] as Mutant;
      if (options.ignoreStatic && broken.wholeFiles && !inTests.has(mutant.id))
        ignored.push({ ...mutant, reason: "It runs only on import, and `ignoreStatic` is on." });
      else cases.push({ mutant, broken });
    });
  }
  const dry = dryRuns.reduce(joinDryRuns);
  litter.rememberCorrectFiles();
  if (options.workers === undefined) await addWorkersIfIdle(runner, dry, cases, options.signal);

  const judged = await tryMutants(cases, runner, dry, options);
  for (const note of blindSpots(judged, await runner.loadedBySetUp(), dry.result.mayStartProcesses ?? false))
    options.onNote?.(note);
  return { tests: dry.result.tests, judged, ignored };
}
