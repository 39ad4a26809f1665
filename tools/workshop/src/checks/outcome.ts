import type { Check, CheckName, Finding } from "./verdict.js";

export function concluded(name: CheckName, summary: string, findings: Finding[]): Check {
  return { name, status: findings.length > 0 ? "failed" : "passed", summary, findings };
}

export function blocked(name: CheckName, why: string): Check {
  return { name, status: "blocked", summary: why, findings: [] };
}

export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? "" : "s"}`;
}

export const needsAnswers = "needs the answers, which this folder does not have";
