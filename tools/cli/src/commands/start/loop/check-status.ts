import { type Check, type CheckName, isGreen } from "@redbar/workshop";
import { countsOf } from "./bar.js";
import type { CheckRun } from "./check-run.js";

export interface CheckStatus {
  /** `todo`: tests that are still to do keep `passes` from passing, and are no failure. */
  status: Check["status"] | "todo" | "running";
  summary: string;
}

export function statusOfCheck(name: CheckName, { checks, report, error }: CheckRun): CheckStatus {
  const check = checks.get(name);
  if (!check)
    return error === undefined
      ? { status: "running", summary: "checking" }
      : { status: "blocked", summary: "could not run" };
  const { status, summary } = check;
  if (name === "passes" && status === "failed" && report && isGreen(report) && !report.hasOnly)
    return { status: "todo", summary: countsOf(report) };
  return { status, summary: status === "blocked" ? `blocked: ${summary}` : summary };
}
