import type { Files } from "@redbar/mutation";
import type { EarlierStages } from "@redbar/testkit/exercise";
import { readFiles } from "../disk/read-files.js";
import { rulesCitedIn } from "../exercises/citations.js";
import { applyEdits } from "../exercises/edits.js";
import { contractFile, isGiven, isSource, pick } from "../exercises/files.js";
import { type Complain, within } from "../exercises/problem.js";
import { reachedFrom } from "./imports.js";

/** What a design meets at one stage. */
export interface Surroundings {
  ruleCount: number;
  /** Files that are not its own: `src/given/`, and what it shares with our design. */
  supplied: Files;
}

const parts = ["src", "spec", "acceptance"];
const hasTests = (file: string): boolean => /\.(spec|test)\.ts$/.test(file);

/** The design in a folder at each stage, from the first. Each is worked out from the one after it. */
export function stagesOfDesign(
  folder: string,
  earlier: EarlierStages,
  surroundings: readonly Surroundings[],
  complain: Complain,
): Files[] {
  const stages: Files[] = [];
  let own = readFiles(folder, parts);
  for (const [index, { ruleCount, supplied }] of [...surroundings.entries()].reverse()) {
    const stage = index + 1;
    const edited = applyEdits(
      pick({ ...own, ...readFiles(`${folder}/earlier/${stage}`, parts) }, (file) => !isGiven(file)),
      earlier[stage] ?? [],
      within(`earlier[${stage}]`, complain),
    );
    const all = { ...supplied, ...edited };
    const whole = stage === surroundings.length ? all : withoutLaterFiles(all, ruleCount);
    own = pick(edited, (file) => file in whole);
    stages.unshift(whole);
  }
  return stages;
}

/** Leaves out the code that the edge does not reach, and the tests that need it or cite a rule yet to come. */
function withoutLaterFiles(files: Files, ruleCount: number): Files {
  const code = reachedFrom(files, [contractFile]);
  const isThere = (file: string): boolean => file in files && (!isSource(file) || isGiven(file) || code.has(file));
  return pick(
    files,
    (file) =>
      (isSource(file) ? isThere(file) : [...reachedFrom(files, [file])].every(isThere)) &&
      !(hasTests(file) && rulesCitedIn(files[file] ?? "").some((rule) => rule > ruleCount)),
  );
}
