// Their spec on correct code.
import type { Instrumented, RunResult, Version } from "@redbar/mutation";
import { excuseFor } from "../../exercises/excuses.js";
import { failuresOf, isHang } from "../running/failures.js";
import { type Fact, fact } from "./fact.js";
import { onReference, reference } from "./reference.js";

/** On the reference. With an obstacle, no test can be tried on any other code. */
export const baseline: Fact<{ version: Version; run: RunResult; obstacle?: string }> = fact(async (context) => {
  const version = (await onReference(context))();
  const run = await context.run(version, { recordReach: true });
  const failures = failuresOf(run, context.submission.root);
  if (failures.some(isHang)) return { version, run, obstacle: "a test never ends" };
  if (run.tests.length === 0 && failures.length > 0) return { version, run, obstacle: "your spec does not load" };
  return { version, run };
});

export const alternativeRuns: Fact<{ differs: string; run: RunResult }[]> = fact(async (context) => {
  const on = await onReference(context);
  return Promise.all(
    reference(context).alternatives.map(async ({ differs, changed }) => ({
      differs,
      run: await context.run(on(changed)),
    })),
  );
});

interface DryRun {
  set: Instrumented;
  version: Version;
  /** With every mutant switched off. */
  run: RunResult;
  /** With each excused one that specs must tolerate switched on. */
  excused: { reason: string; run: RunResult }[];
}

/** On the reference with each set of mutants in it. */
export const dryRuns: Fact<DryRun[]> = fact(async (context) => {
  const on = await onReference(context);
  return Promise.all(
    reference(context).mutantSets.map(async (making) => {
      const set = await making;
      const version = on(set.files);
      const excusedRuns = set.mutants.flatMap((mutant) => {
        const excuse = excuseFor(mutant, reference(context).excused);
        if (!excuse || excuse.mayBeCaught) return [];
        const changes = { mutant: { id: mutant.id, hitLimit: Infinity } };
        return [context.run(version, changes).then((run) => ({ reason: excuse.reason, run }))];
      });
      const [run, ...excused] = await Promise.all([context.run(version, { recordReach: true }), ...excusedRuns]);
      return { set, version, run, excused };
    }),
  );
});
