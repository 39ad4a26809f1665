import { byControl, byRepeat, type Confirmation } from "./confirm.js";
import type { PlanPolicy } from "./plan.js";
import { refuseIfUntested, retryOnWholeFiles, type RunPolicy } from "./run.js";

export interface Policy extends PlanPolicy, RunPolicy {
  confirmations: readonly Confirmation[];
}

export type PolicyName = "grading" | "estimate" | "advice" | "project";

/** For a spec that may be out to cheat: many controls, and each test's first catch must happen twice. */
const grading: Policy = {
  versionsPerControl: 8,
  allowsExtraWork: false,
  limitsOfRetry: (usual) => usual,
  isolatesUnhandled: false,
  afterMiss: refuseIfUntested,
  confirmations: [byControl, byRepeat],
};

/** For a count that decides nothing. */
const estimate: Policy = { ...grading, versionsPerControl: 50, confirmations: [byControl] };

/** For tests that are confirmed elsewhere: no run beyond those on broken code. */
const advice: Policy = { ...grading, versionsPerControl: Infinity, confirmations: [] };

/** For any Vitest project, whose verdicts must be those of `vitest run` however long that takes. */
const project: Policy = {
  ...estimate,
  versionsPerControl: 25,
  allowsExtraWork: true,
  // Code that is merely slower gets all the time that Vitest would give it. Code that waits for nothing needs none.
  limitsOfRetry: (usual, { leftWork, stall }) =>
    leftWork ? { ...usual, waitMs: undefined } : { ...usual, cpuMs: usual.cpuMs + (stall?.cause === "cpu" ? 5000 : 0) },
  isolatesUnhandled: true,
  afterMiss: retryOnWholeFiles,
};

export const policies: Record<PolicyName, Policy> = { grading, estimate, advice, project };
