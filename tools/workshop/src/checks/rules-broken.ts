import { mutantSuspects } from "@redbar/mutation";
import { rulesCitedBy } from "../exercises/citations.js";
import { type Examination, limits } from "./examination.js";
import type { Reference } from "./reference.js";
import type { JudgedMutant } from "./verdict.js";

/** Learns which rule each missed mutant breaks, from the first test of the reference spec that fails on it. */
export async function withRulesBroken(
  exam: Examination,
  { answers, instrumented, rulesBroken }: Reference,
  missed: readonly JudgedMutant[],
): Promise<JudgedMutant[]> {
  const unknown = new Set(missed.map(({ id }) => id).filter((id) => !rulesBroken.has(id)));
  const sets = (await Promise.all(instrumented)).filter(({ mutants }) => mutants.some(({ id }) => unknown.has(id)));
  await Promise.all(
    sets.map(async (set) => {
      const version = exam.version({ ...answers.solution, ...set.files });
      const survey = await exam.run(version, { recordReach: true, detailed: false });
      const slowest = Math.max(0, ...survey.tests.map(({ durationMs }) => durationMs));
      // A wrong guess here costs no verdict, so a mutant that hangs gets little patience.
      const brisk = { cpuMs: limits.cpuMs / 5, waitMs: Math.ceil(300 + 3 * slowest) };
      await Promise.all(
        mutantSuspects(set, version, survey).map(async ({ mutant, reachedBy }) => {
          if (!mutant || !unknown.has(mutant.id)) return;
          const run = await exam.run(version, {
            mutant,
            only: reachedBy,
            bailExcept: [],
            detailed: false,
            limits: brisk,
          });
          const failed = run.stall?.test ?? run.tests.find(({ state }) => state === "failed");
          rulesBroken.set(mutant.id, rulesCitedBy(failed?.titles ?? [])[0]);
        }),
      );
    }),
  );
  return missed.map((mutant) => ({ ...mutant, rule: rulesBroken.get(mutant.id) }));
}
