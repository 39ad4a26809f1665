import { stageCount } from "../stages/stages.js";
import { advice, type AdviceOptions } from "./advice/advice.js";
import { behaves } from "./behaves.js";
import { catches } from "./catches.js";
import { clean } from "./clean.js";
import { compiles } from "./compiles.js";
import type { CheckContext } from "./context.js";
import { breakages, tally } from "./facts/breakages.js";
import { rulesKept } from "./facts/breaches.js";
import { type OwnTests, ownTests } from "./facts/own-tests.js";
import { ownExports, ownRun, review } from "./facts/own-work.js";
import { contract } from "./facts/reference.js";
import { tests } from "./facts/tests.js";
import { fair } from "./fair.js";
import { rulesSpecified } from "./open/catches-proven.js";
import { passes } from "./passes.js";
import type { Check, CheckName, Judgement } from "./verdict.js";

export interface RunChecksOptions extends AdviceOptions {
  /** Gets the result of their spec on their code, which is the first run that is made. */
  onOwnTests?(tests: OwnTests): void;
  /** Gets each check as soon as it is settled, in no fixed order. */
  onCheck?(check: Check): void;
}

export const checksByName: Record<CheckName, typeof compiles> = { compiles, passes, behaves, fair, catches, clean };

/** Starts the six checks at once. Each waits only for the facts that it needs. */
export async function runChecks(context: CheckContext, options: RunChecksOptions = {}): Promise<Judgement> {
  const { exercise, tools } = context;
  const report = <Value>(value: Value, listener?: (value: Value) => void): Value => (
    tools.signal.aborted || listener?.(value),
    value
  );

  // For speed alone: workers and threads take tasks in turn, so what the most is waiting for goes first.
  for (const start of [ownRun, ownExports, contract, review]) void start(context);
  const [, checks, advised] = await Promise.all([
    options.onOwnTests && ownTests(context).then((own) => report(own, options.onOwnTests)),
    Promise.all(Object.values(checksByName).map(async (check) => report(await check(context), options.onCheck))),
    advice(context, options),
  ]);
  return {
    verdict: {
      schema: "redbar/check/v1",
      exercise: exercise.name,
      done: checks.every(({ status }) => status === "passed"),
      checks,
      ...tally(await breakages(context)),
      rules: {
        kept: (await rulesKept(context)) ?? 0,
        total: exercise.brief.rules.length,
        ...(exercise.stage && exercise.answers && { specified: await rulesSpecified(context) }),
      },
      ...(exercise.stage && { stage: { number: exercise.stage, total: stageCount(exercise) } }),
      tests: await tests(context),
      advice: advised,
    },
    breakages: await breakages(context),
  };
}
