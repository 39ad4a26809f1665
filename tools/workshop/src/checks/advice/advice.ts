import { sameFiles, sourceOf } from "../../exercises/files.js";
import { compiles } from "../compiles.js";
import type { CheckContext } from "../context.js";
import { breakages } from "../facts/breakages.js";
import { flaws } from "../facts/flaws.js";
import { ownMutants } from "../facts/own-mutants.js";
import { ownRun } from "../facts/own-work.js";
import { fair } from "../fair.js";
import { unprovenOutcomes } from "../open/proven-mutants.js";
import { passes } from "../passes.js";
import type { Finding } from "../verdict.js";
import { gapsInOwnCode } from "./own-code.js";

export interface AdviceOptions {
  /** Also mutates the participant's own code, for advice. */
  advise?: boolean;
  /** Does so even while `it.todo` keeps `passes` from passing. */
  adviseWithTodos?: boolean;
}

/** What never blocks: the smells that this exercise is not about, and the gaps in the tests of their own code. */
export async function advice(context: CheckContext, options: AdviceOptions): Promise<Finding[]> {
  const [found = [], onOwnCode] = await Promise.all([
    flaws(context),
    options.advise || !context.exercise.answers ? ownCodeAdvice(context, options) : [],
  ]);
  return [...found.filter(({ blocks }) => !blocks).map(({ finding }) => finding), ...onOwnCode];
}

async function ownCodeAdvice(context: CheckContext, { adviseWithTodos }: AdviceOptions): Promise<Finding[]> {
  const isGreen =
    (await passes(context)).status === "passed" || (adviseWithTodos && (await isGreenButForTodos(context)));
  if (!isGreen) return [];
  const { files, exercise } = context;
  if (exercise.stages && exercise.answers) return gapsInOwnCode(await unprovenOutcomes(context), context);
  const isReference = exercise.answers && sameFiles(sourceOf(exercise.answers.solution), sourceOf(files));
  // Begun before it is known to be wanted, since the workers would be idle while types are read.
  if (!isReference) void ownMutants(context);
  if ((await compiles(context)).status !== "passed" || (await fair(context)).status === "failed") return [];
  return gapsInOwnCode(isReference ? (await breakages(context)).mutants : await ownMutants(context), context);
}

async function isGreenButForTodos(context: CheckContext): Promise<boolean> {
  const { tests, suiteFailures, stall } = await ownRun(context);
  const written = tests.filter(({ state }) => state !== "todo");
  return !stall && suiteFailures.length === 0 && written.length > 0 && written.every(({ state }) => state === "passed");
}
