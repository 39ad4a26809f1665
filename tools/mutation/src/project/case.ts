import type { Mutant } from "../mutants/mutant.js";
import type { BrokenVersion } from "../testing/broken-version.js";
import type { Outcome } from "../testing/outcome.js";

/** A mutant, and how it is to be run. */
export interface Case {
  mutant: Mutant;
  broken: BrokenVersion;
}

export interface Judged extends Case {
  outcome: Outcome;
}
