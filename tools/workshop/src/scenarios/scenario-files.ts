import { createHash } from "node:crypto";
import type { Files } from "@redbar/mutation";
import type { PlayOptions } from "@redbar/testkit/scenarios";
import { isGiven, movedTo, pick } from "../exercises/files.js";
import { forwardedFrom } from "../exercises/imports.js";

export const scenariosFile = "scenarios.ts";

/** An exercise's scenarios, and the `src/` of the reference that they compare with. */
export interface ScenarioSet {
  scenarios: Files;
  reference: Files;
}

/** Their `src/`, the reference's beside it, and one spec that plays the scenarios on both. */
export function scenarioFiles(source: Files, { scenarios, reference }: ScenarioSet, options: PlayOptions): Files {
  // Their code must not be able to guess where the reference is, and import it.
  const folder = `_${createHash("sha256")
    .update(JSON.stringify([scenarios, reference]))
    .digest("hex")
    .slice(0, 16)}`;
  // Both sides and the scenarios must meet the very same classes of `src/given/`.
  const given = pick(reference, isGiven);
  const spec = `import { playScenarios } from "@redbar/testkit/scenarios";
import * as theirs from "../src/index.js";
import * as reference from "../${folder}/src/index.js";
import scenarios from "../${folder}/scenarios.js";
playScenarios(scenarios, { theirs, reference }, ${JSON.stringify(options)});
`;
  return {
    ...source,
    ...given,
    ...movedTo(folder, { ...reference, ...forwardedFrom(folder, Object.keys(given)), ...scenarios }),
    "spec/scenarios.spec.ts": spec,
  };
}
