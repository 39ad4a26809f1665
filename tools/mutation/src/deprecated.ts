// Names of earlier releases, kept for the programs that use them.
import { type BrokenVersion, brokenVersionsOf } from "./testing/broken-version.js";
import type { Outcome } from "./testing/outcome.js";
import { policies } from "./testing/policies.js";
import type { Suite } from "./testing/round.js";
import { type TestingResult, testUnder } from "./testing/test-mutants.js";

/** @deprecated Use `BrokenVersion`. */
export interface Suspect extends Omit<BrokenVersion, "likelyCatchers"> {
  leads?: BrokenVersion["likelyCatchers"];
}

/** @deprecated Use `TestingOptions`. */
export interface Trial extends Suite {
  suspectsPerControl: number;
  thorough?: boolean;
  proof?: "none" | "control" | "repeat";
  onOutcome?(suspect: Suspect, outcome: Outcome): void;
}

/** @deprecated Use `TestingResult`. */
export type Ruling = TestingResult;

/** @deprecated Use `brokenVersionsOf`. */
export const mutantSuspects: (...from: Parameters<typeof brokenVersionsOf>) => Suspect[] = brokenVersionsOf;

/** @deprecated Use `testMutants`. */
export function holdTrial(trial: Trial, suspects: readonly Suspect[]): Promise<Ruling> {
  const { advice, estimate, grading, project } = policies;
  const { confirmations } = { none: advice, control: estimate, repeat: grading }[trial.proof ?? "repeat"];
  const policy = { ...(trial.thorough ? project : grading), confirmations };
  const versions: BrokenVersion[] = suspects.map((suspect) => ({ ...suspect, likelyCatchers: suspect.leads }));
  return testUnder({ ...policy, versionsPerControl: trial.suspectsPerControl }, versions, {
    ...trial,
    onOutcome: (broken, outcome) => trial.onOutcome?.(suspects[versions.indexOf(broken)] as Suspect, outcome),
  });
}
