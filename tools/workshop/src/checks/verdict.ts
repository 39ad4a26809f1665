import type { Files, Mutant } from "@redbar/mutation";

export const checkNames = ["compiles", "passes", "behaves", "fair", "catches", "clean"] as const;
export type CheckName = (typeof checkNames)[number];

/** Holds no line of the reference, so it is safe to print or hand out. */
export interface Finding {
  message: string;
  /** From the exercise's folder, such as `spec/x.spec.ts`. */
  file?: string;
  line?: number;
  /** What to do about it. */
  remedy?: string;
  /** The rule of the brief that it is about. */
  rule?: number;
  /** The title of the test that it is about. */
  test?: string;
  /** Preformatted lines: an assertion's diff, or a frame of the participant's own code. */
  detail?: string;
  /** The design rule or smell that found it. */
  code?: string;
  /** The index of the missed fault, in the exercise's faults. */
  fault?: number;
  /** The id of the missed mutant, in `Breakages.mutants`. */
  mutant?: string;
}

export interface Check {
  name: CheckName;
  status: "passed" | "failed" | "blocked";
  /** A few words, such as "5 of 7 faults, 11 of 12 mutants" or why it is blocked. */
  summary: string;
  /** The first thing to fix comes first. Empty unless the check failed. */
  findings: Finding[];
}

export interface TestSummary {
  id: string;
  title: string;
  file: string;
  line?: number;
  /** `own`: it tests the participant's classes outside the contract. Only `fair` tests earn catches. */
  standing: "fair" | "unfair" | "own" | "unjudged";
}

/** What `check --json` prints for one exercise. */
export interface Verdict {
  schema: "redbar/check/v1";
  exercise: string;
  done: boolean;
  checks: Check[];
  faults: { caught: number; total: number };
  mutants: { killed: number; total: number };
  /** The brief's rules that the code keeps, by the reference spec. */
  rules: {
    kept: number;
    total: number;
    /** In an open exercise: how many of those that it keeps the spec guards, with parts of rules. */
    specified?: number;
  };
  /** In an open exercise: the stage at which the checks were made, and how many there are. */
  stage?: { number: number; total: number };
  tests: TestSummary[];
  /** Never blocks: smells that this exercise is not about, and code of their own that no test needs. */
  advice: Finding[];
}

/** Which test caught what. It quotes the reference, so it is kept apart from the verdict. */
export interface Breakages {
  /** In the order of the exercise's faults. Tests are named by `TestSummary.id`. */
  faults: { caughtBy: string[]; caught: boolean }[];
  mutants: JudgedMutant[];
  /** The code that was mutated, where that is the participant's own and not the reference. */
  source?: Files;
}

export interface JudgedMutant extends Mutant {
  status: "killed" | "timedOut" | "survived" | "uncovered" | "excused";
  killedBy: string[];
  coveredBy: string[];
  /** For a missed mutant, the rule that it breaks. */
  rule?: number;
  /** For a missed mutant, the function, class or public method that it is in. */
  within?: string;
  /** For an excused mutant, why. */
  reason?: string;
}

export interface Judgement {
  verdict: Verdict;
  breakages: Breakages;
  /** In an open exercise: their spec is green and the stage before this one is still done, but this one is not. */
  betweenStages?: { acceptanceTestsPassed: number };
}
