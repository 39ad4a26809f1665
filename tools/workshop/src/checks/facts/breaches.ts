// Where their code breaks the brief.
import type { RunResult } from "@redbar/mutation";
import { unusedExpectError } from "../../analysis/error-codes.js";
import { rulesCitedBy } from "../../exercises/citations.js";
import { isSpec, isTypesSpec, pick, sourceOf } from "../../exercises/files.js";
import { scenarioFinding } from "../../scenarios/scenario-finding.js";
import type { CheckContext } from "../context.js";
import { failuresOf, type RunFailure, testAt } from "../running/failures.js";
import type { Finding } from "../verdict.js";
import { type Fact, fact } from "./fact.js";
import { reference, referenceSpec } from "./reference.js";

/** The reference spec on their code. */
export const referenceSpecRun: Fact<RunResult> = fact((context) =>
  context.run(context.version({ ...sourceOf(context.files), ...referenceSpec(context) })),
);

export type Breach = RunFailure & { cited: number[] };

/** The failures of the reference spec, in the order of the rules that they cite. */
export const breaches: Fact<Breach[]> = fact(async (context) => {
  const run = await referenceSpecRun(context);
  return [...failuresOf(run, context.submission.root), ...(await typeFailures(context, run))]
    .map((failure) => ({ ...failure, cited: rulesCitedBy(failure.titles ?? []) }))
    .sort((one, other) => (one.cited[0] ?? 0) - (other.cited[0] ?? 0));
});

/** Once an example has failed, a scenario would only find the same bug again, perhaps under another rule. */
export const scenarioBreach: Fact<Finding | undefined> = fact(async (context) =>
  (await breaches(context)).length === 0 ? scenarioFinding(context, reference(context)) : undefined,
);

/** A rule is kept only when all of its tests have run, so nothing is known after a hang or a failed import. */
export const rulesKept: Fact<number | undefined> = fact(async (context) => {
  if (!context.exercise.answers) return undefined;
  const run = await referenceSpecRun(context);
  const failures = failuresOf(run, context.submission.root);
  if (failures.some(({ cause, titles }) => cause === "stall" || cause === "timeout" || !titles)) return undefined;
  const proved = run.tests.flatMap(({ state, titles }) => (state === "passed" ? rulesCitedBy(titles) : []));
  const broken = (await breaches(context)).flatMap(({ cited }) => cited);
  const kept = context.exercise.brief.rules.filter(({ number }) => proved.includes(number) && !broken.includes(number));
  return kept.length - ((await scenarioBreach(context)) ? 1 : 0);
});

/** What must not compile is checked by compiling the reference's `*.types.spec.ts` against their code. */
async function typeFailures(context: CheckContext, run: RunResult): Promise<RunFailure[]> {
  const spec = referenceSpec(context);
  if (!Object.keys(spec).some(isTypesSpec)) return [];
  const typesSpecs = pick(spec, (file) => isTypesSpec(file) || !isSpec(file));
  const errors = await context.analyse("typeErrors", [context.project({ ...sourceOf(context.files), ...typesSpecs })]);
  return errors
    .filter(({ file }) => isTypesSpec(file))
    .map(({ file, line, code, message }) => {
      const test = testAt(run.tests, file, line);
      const detail = code === unusedExpectError ? "It compiles, and must not." : message;
      return { file, tests: test ? [test.id] : [], titles: test?.titles, detail, places: [] };
    });
}
