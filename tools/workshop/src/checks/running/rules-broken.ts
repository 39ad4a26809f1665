import { brokenVersionsOf, type Files, type Instrumented } from "@redbar/mutation";
import { rulesCitedBy } from "../../exercises/citations.js";
import { type CheckContext, limits } from "../context.js";

/** For each wanted mutant of the set, the rule that is cited by the first test in `files` to fail on it. */
export async function rulesBrokenBy(
  context: CheckContext,
  files: Files,
  set: Instrumented,
  wanted: readonly string[],
): Promise<[id: string, rule: number | undefined][]> {
  if (!set.mutants.some(({ id }) => wanted.includes(id))) return [];
  const version = context.version({ ...files, ...set.files });
  const dryRun = await context.run(version, { recordReach: true, detailed: false });
  const slowest = Math.max(0, ...dryRun.tests.map(({ durationMs }) => durationMs));
  // A wrong guess here costs no verdict, so a mutant that hangs gets little time.
  const brief = { cpuMs: limits.cpuMs / 5, waitMs: Math.ceil(300 + 3 * slowest) };
  const tried = brokenVersionsOf(set, version, dryRun).filter(({ mutant }) => wanted.includes(mutant?.id ?? ""));
  return Promise.all(
    tried.map(async ({ mutant, reachedBy: only }) => {
      const run = await context.run(version, { mutant, only, bailExcept: [], detailed: false, limits: brief });
      const failed = run.stall?.test ?? run.tests.find(({ state }) => state === "failed");
      return [mutant?.id ?? "", rulesCitedBy(failed?.titles ?? [])[0]];
    }),
  );
}
