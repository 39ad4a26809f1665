import { seededRandom } from "../seeded-random.js";
import type { BrokenVersion } from "./broken-version.js";
import type { Attempt, Suite } from "./round.js";

export interface PlanPolicy {
  /** One control run is mixed in for this many broken versions. */
  versionsPerControl: number;
  /** Lets a mutant survive that makes the rest of the code do a hundred times the work, as Stryker does. */
  allowsExtraWork: boolean;
}

/** How one broken version will be tested. */
export interface Plan {
  /** The likely catchers alone, where they are fewer than all. */
  likely?: Attempt;
  all: Attempt;
  hasControl: boolean;
}

/** Chooses the tests for each broken version, and where control runs fall. The same suite gets the same plans. */
export function plan(versions: readonly BrokenVersion[], suite: Suite, policy: PlanPolicy): Plan[] {
  const { seed, baseline, ignored = [] } = suite;
  const random = seededRandom(`${seed} ${versions.length} ${baseline.tests.map(({ titles }) => titles).join()}`);
  return versions.map(({ mutant, ...rest }) => {
    const broken = {
      ...rest,
      mutant: mutant && policy.allowsExtraWork ? { ...mutant, reachLimit: undefined } : mutant,
    };
    const tests = broken.reachedBy.filter((test) => !ignored.includes(test));
    const likely = tests.filter((test) => broken.likelyCatchers?.includes(test));
    const savesWork = likely.length > 0 && likely.length < tests.length;
    return {
      likely: savesWork ? { broken: { ...broken, wholeFiles: false }, tests: likely } : undefined,
      all: { broken, tests },
      hasControl: tests.length > 0 && random() * policy.versionsPerControl < 1,
    };
  });
}
