import { specKeyOf, type TestId } from "../runner/run.js";
import type { BrokenVersion } from "./broken-version.js";
import { confirm } from "./confirm.js";
import type { Outcome } from "./outcome.js";
import { plan } from "./plan.js";
import { policies, type Policy, type PolicyName } from "./policies.js";
import { Round, type Suite } from "./round.js";
import { run } from "./run.js";

export interface TestingOptions extends Suite {
  policy: PolicyName;
  /** May hear of a version again, when a test that caught it is doubted. */
  onOutcome?(broken: BrokenVersion, outcome: Outcome): void;
}

export interface TestingResult {
  /** In the order of the broken versions. */
  outcomes: Outcome[];
  /** Tests that fail on correct code unless the tests before them have run. They still count. */
  orderDependent: TestId[];
  /** Tests that failed on correct code, or did not fail twice on the same broken code. They caught nothing. */
  unreliable: TestId[];
}

const mostRounds = 4;

/** Runs the specs on each broken version: plan, run, confirm, and again for whatever rests on a doubted test. */
export function testMutants(versions: readonly BrokenVersion[], options: TestingOptions): Promise<TestingResult> {
  return testUnder(policies[options.policy], versions, options);
}

export async function testUnder(
  policy: Policy,
  versions: readonly BrokenVersion[],
  { onOutcome, ignored = [], ...suite }: Omit<TestingOptions, "policy">,
): Promise<TestingResult> {
  const outcomes = new Map<BrokenVersion, Outcome>();
  const [everDoubted, unreliable]: [TestId[], TestId[]] = [[], []];
  let open = versions;
  for (let rounds = 0; rounds < mostRounds; rounds++) {
    // A test that needs its neighbours looks unreliable when it is picked out, so its file gets a second chance.
    const inOrder = new Set(everDoubted.map(specKeyOf));
    const round = new Round({ ...suite, ignored: [...ignored, ...unreliable] }, inOrder);
    const plans = plan(open, round.suite, policy);
    const tried = await Promise.all(
      plans.map(async (each, index) => {
        const [broken, result] = [open[index] as BrokenVersion, await run(each, round, policy)];
        outcomes.set(broken, result.outcome);
        onOutcome?.(broken, result.outcome);
        return result;
      }),
    );
    await confirm(tried, round, policy.confirmations);

    const doubted = [...round.doubted];
    if (doubted.length === 0) {
      const orderDependent = everDoubted.filter((test) => !unreliable.includes(test));
      return { outcomes: versions.map((each) => outcomes.get(each) as Outcome), orderDependent, unreliable };
    }
    everDoubted.push(...doubted);
    unreliable.push(...doubted.filter((test) => inOrder.has(specKeyOf(test))));
    const files = new Set(doubted.map(specKeyOf));
    open = versions.filter(({ reachedBy }) => reachedBy.some((test) => files.has(specKeyOf(test))));
  }
  return {
    outcomes: versions.map(() => ({ kind: "missed", reachedBy: [] })),
    orderDependent: [],
    unreliable: suite.baseline.tests.map(({ id }) => id).filter((id) => !ignored.includes(id)),
  };
}
