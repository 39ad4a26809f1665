import { CannotRun } from "../runner/cannot-run.js";
import { type Limits, type RunResult, specKey, specKeyOf } from "../runner/run.js";
import { finalLimits, firstLimits } from "./limits.js";
import type { Outcome } from "./outcome.js";
import type { Plan } from "./plan.js";
import type { Attempt, Round } from "./round.js";

export interface RunPolicy {
  /** The limits of the second run after a time-out, from the usual ones and the first run. */
  limitsOfRetry(usual: Limits, first: RunResult): Limits;
  /** Whether an error that nobody handles must show again in a new process. */
  isolatesUnhandled: boolean;
  /** Has the last word when no test has failed. */
  afterMiss(miss: Tried, round: Round, policy: RunPolicy): Promise<Tried>;
}

export interface Tried extends Attempt {
  outcome: Outcome;
}

/** Runs the likely catchers, and then, if they miss, every test that reaches the broken code. */
export async function run({ likely, all, hasControl }: Plan, round: Round, policy: RunPolicy): Promise<Tried> {
  const attempts = async (): Promise<Tried> => {
    const early = likely && (await attempt(likely, round, policy));
    const tried = early && early.outcome.kind !== "missed" ? early : await attempt(all, round, policy);
    return tried.outcome.kind === "missed" ? policy.afterMiss(tried, round, policy) : tried;
  };
  const [, tried] = await Promise.all([hasControl && round.control(likely ?? all), attempts()]);
  return tried;
}

/**
 * For `afterMiss`: a test that never runs the broken code can still see what it left behind, in a cache for instance. And
 * a library may keep what correct code has set in an earlier run, so there a miss counts only in a new process.
 */
export async function retryOnWholeFiles(miss: Tried, round: Round, policy: RunPolicy): Promise<Tried> {
  const { broken, tests } = miss;
  const files = new Set(tests.map(specKeyOf));
  const newProcess = round.suite.specs.some((spec) => spec.usesLibraries && !spec.isolated && files.has(specKey(spec)));
  const ranAll =
    !("untested" in miss.outcome) &&
    [...files].every((file) => round.testsIn(file).every((test) => tests.includes(test)));
  const isSettled = !newProcess && (broken.wholeFiles || ranAll);
  const last = isSettled
    ? miss
    : await attempt({ broken: { ...broken, wholeFiles: true, newProcess }, tests }, round, policy);
  if (last.outcome.kind === "caught") await round.control(last);
  // A whole file whose tests are all skipped is green in `vitest run`.
  return last.outcome.kind === "missed" ? { ...last, outcome: { kind: "missed", reachedBy: tests } } : last;
}

/** For `afterMiss`: a miss stands, unless the tests that were asked for have gone. */
export async function refuseIfUntested(miss: Tried): Promise<Tried> {
  const { broken, tests, outcome } = miss;
  if (broken.wholeFiles || !("untested" in outcome)) return miss;
  throw new CannotRun(
    `No test ran, although ${tests.length} should have. Does ${specKeyOf(tests[0] ?? "")} define the same tests each time it loads?`,
  );
}

async function attempt(what: Attempt, round: Round, policy: RunPolicy): Promise<Tried> {
  if (what.tests.length === 0) return { ...what, outcome: { kind: "missed", reachedBy: [] } };
  const outcome = outcomeOf(await runRetryingTimeouts(what, round, policy), what, round);
  if (outcome.kind !== "caught" || outcome.failure?.cause !== "unhandled") return { ...what, outcome };
  // The error may come from work that an earlier run left in Node's thread pool.
  const again = await round.run(what, policy.isolatesUnhandled ? { isolated: true } : {});
  return { ...what, outcome: outcomeOf(again, what, round) };
}

/** A time-out counts only when it happens again, with several times what correct code needs right now. */
async function runRetryingTimeouts(what: Attempt, round: Round, policy: RunPolicy): Promise<RunResult> {
  const { baseline } = round.suite;
  // A new process is slow at first, and too costly to start again for a time-out that proves nothing.
  const limits = what.broken.newProcess ? round.generousLimits : firstLimits(baseline);
  const first = await round.run(what, { limits, unwatched: true });
  const timedOut =
    first.stall || round.failuresIn(first, what.tests).some(({ failure }) => failure?.cause === "timeout");
  if (!timedOut) return first;
  return round.run(what, { limits: policy.limitsOfRetry(finalLimits(baseline, await round.control(what)), first) });
}

function outcomeOf(result: RunResult, { broken: { mutant }, tests }: Attempt, round: Round): Outcome {
  const failures = round.failuresIn(result, tests);
  const by = [...new Set(failures.map(({ test }) => test))];
  const failure = failures[0]?.failure;
  if ((result.stall && by.length > 0) || failure?.cause === "timeout" || failure?.cause === "hits")
    return { kind: "timedOut", by };
  if (by.length > 0) return { kind: "caught", by, failure };
  // The code under test may catch the error that ends its endless loop.
  if (mutant && result.mutantHits > mutant.hitLimit) return { kind: "timedOut", by: tests };

  const ran = result.tests.some(({ state }) => state === "passed" || state === "failed");
  if (ran || result.stall || result.suiteFailures.length > 0) return { kind: "missed", reachedBy: tests };
  return { kind: "missed", reachedBy: tests, untested: true };
}
