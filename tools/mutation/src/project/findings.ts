import type { MutantStatus } from "mutation-testing-report-schema";
import type { Mutant } from "../mutants/mutant.js";
import type { TestId, TestResult } from "../runner/run.js";
import type { BrokenVersion } from "../testing/broken-version.js";
import type { Judged } from "./case.js";

export interface Findings {
  tests: readonly KnownTest[];
  verdicts: ReadonlyMap<Mutant, Verdict>;
}

export type KnownTest = Pick<TestResult, "id" | "file" | "titles" | "line" | "state">;

/** What a report says of one mutant. */
export interface Verdict {
  status: MutantStatus;
  statusReason?: string;
  static?: boolean;
  coveredBy: readonly TestId[];
  /** The tests that failed or timed out. */
  killedBy: readonly TestId[];
}

export function ignoredFor(reason: string): Verdict {
  return { status: "Ignored", statusReason: reason, coveredBy: [], killedBy: [] };
}

export function pending({ wholeFiles = false, reachedBy }: BrokenVersion): Verdict {
  return { status: "Pending", static: wholeFiles, coveredBy: reachedBy, killedBy: [] };
}

export function verdictOf({ broken, outcome }: Judged): Verdict {
  const reach = pending(broken);
  if (outcome.kind === "caught")
    return { ...reach, status: "Killed", statusReason: outcome.failure?.message.slice(0, 500), killedBy: outcome.by };
  if (outcome.kind === "timedOut") return { ...reach, status: "Timeout", killedBy: outcome.by };
  if (broken.reachedBy.length === 0) return { ...reach, status: "NoCoverage" };
  if (outcome.reachedBy.length === 0)
    return {
      ...reach,
      status: "RuntimeError",
      statusReason: "The only tests that reach it also fail on correct code.",
    };
  return { ...reach, status: "Survived" };
}
