import type { Mutant } from "../mutants/mutant.js";
import type { SpecFile } from "../runner/run.js";
import type { Runner } from "../runner/runner.js";
import { brokenVersionsOf } from "../testing/broken-version.js";
import type { Case, Judged } from "./case.js";
import { blindSpots } from "./caveats.js";
import { type DryRun, dryRun, joinDryRuns } from "./dry-run.js";
import { type Findings, ignoredFor, pending, type Verdict, verdictOf } from "./findings.js";
import type { InstrumentedProject } from "./instrumenter-threads.js";
import type { Litter } from "./litter.js";
import { addWorkersIfIdle } from "./more-workers.js";
import type { ProjectOptions } from "./project-options.js";
import { tryMutants } from "./try-mutants.js";

/**
 * Makes a dry run for each set of operators, and then tests their mutants. Those that `skips` picks stay pending, and so
 * do the rest once the signal is aborted.
 */
export async function testProject(
  { root, files, sets }: InstrumentedProject,
  { specs, runner, litter }: { specs: SpecFile[]; runner: Runner; litter: Litter },
  options: ProjectOptions & { ignoreStatic: boolean; skips?(mutant: Mutant): boolean },
): Promise<Findings> {
  const cases: Case[] = [];
  const verdicts = new Map<Mutant, Verdict>();
  const asWritten = { root, files };
  const dryRuns: DryRun[] = [];
  for (const set of sets.filter(({ mutants }, index) => index === 0 || mutants.length > 0)) {
    const instrumented = { root, files: { ...files, ...set.files }, subject: Object.keys(set.files) };
    const dry = await dryRun(runner, { instrumented, asWritten }, dryRuns.at(-1)?.specs ?? specs, options);
    dryRuns.push(dry);
    const inTests = new Set(options.ignoreStatic ? Object.values(dry.result.reach.byTest).flat() : []);
    brokenVersionsOf(set, instrumented, dry.result).forEach((broken, index) => {
      const mutant = set.mutants[index] as Mutant;
      const isIgnored = options.ignoreStatic && broken.wholeFiles && !inTests.has(mutant.id);
      verdicts.set(
        mutant,
        isIgnored ? ignoredFor("It runs only on import, and `ignoreStatic` is on.") : pending(broken),
      );
      if (!isIgnored && !options.skips?.(mutant)) cases.push({ mutant, broken });
    });
  }
  const dry = dryRuns.reduce(joinDryRuns);
  litter.rememberCorrectFiles();
  if (options.workers === undefined) await addWorkersIfIdle(runner, dry, cases, options.signal);

  const record = (judged: Judged): void => void verdicts.set(judged.mutant, verdictOf(judged));
  try {
    const judged = await tryMutants(cases, runner, dry, options, record);
    judged.forEach(record);
    for (const note of blindSpots(judged, await runner.loadedBySetUp(), dry.result.mayStartProcesses ?? false))
      options.onNote?.(note);
  } catch (error) {
    if (!options.signal?.aborted) throw error;
  }
  return { tests: dry.result.tests, verdicts };
}
