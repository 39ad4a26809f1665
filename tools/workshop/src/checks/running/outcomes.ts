import type { Outcome, TestId } from "@redbar/mutation";
import type { JudgedMutant } from "../verdict.js";

export function statusOf(outcome: Outcome | undefined): JudgedMutant["status"] {
  if (outcome?.kind === "caught") return "killed";
  if (outcome?.kind === "timedOut") return "timedOut";
  return outcome?.reachedBy.length ? "survived" : "uncovered";
}

export function catchersIn(outcome: Outcome | undefined): TestId[] {
  return outcome && outcome.kind !== "missed" ? outcome.by : [];
}

export function isMissed({ status }: Pick<JudgedMutant, "status">): boolean {
  return status === "survived" || status === "uncovered";
}
