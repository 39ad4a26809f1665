import { it } from "vitest";
import { findDifference } from "./find-difference.js";
import type { PlayOptions, Scenario } from "./scenario.js";

/**
 * Declares a test for each scenario and seed. One that finds a difference fails with an error named
 * `ScenarioDifference`, whose message is that difference as JSON. Redbar calls this; an exercise does not.
 */
export function playScenarios(
  scenarios: readonly Scenario[],
  versions: { theirs: unknown; reference: unknown },
  { seeds, stage = Infinity, ...options }: PlayOptions,
): void {
  for (const seed of seeds)
    for (const scenario of scenarios.filter((each) => (each.stage ?? 1) <= stage))
      it(scenario.name, async () => {
        const difference = await findDifference(scenario, versions, { ...options, seed });
        if (difference) throw Object.assign(new Error(JSON.stringify(difference)), { name: "ScenarioDifference" });
      });
}
