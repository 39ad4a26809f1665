import type { Verdict } from "../checks/verdict.js";

type Measured = Pick<Verdict, "done" | "checks" | "rules" | "faults" | "mutants">;

/** Shares from 0 to 1. `merit` is the sum of the first three by their weights, and `starter` is the starter's merit. */
export interface ScoreParts {
  code: number;
  spec: number;
  design: number;
  merit: number;
  starter: number;
}

export const weights: Readonly<Record<"code" | "spec" | "design", number>> = { code: 0.4, spec: 0.4, design: 0.2 };
/** The rest is for passing all six checks, so that nearly done and done are told apart. */
export const mostUnlessDone = 90;

/** From 0 to 100: how much of the way from the starter to done this work has come. */
export function scoreOf(work: Measured, starter: Measured): number {
  if (work.done) return 100;
  const { starter: from, merit: to } = scorePartsOf(work, starter);
  // Sums of fractions are not exact, and a starter must not gain a point by that.
  if (to - from < 1e-9) return 0;
  return Math.max(1, Math.round((mostUnlessDone * (to - from)) / (1 - from)));
}

/** Every exercise weighs the same. Rounding never makes 0 of some progress, nor 100 of unfinished work. */
export function overallScore(scores: readonly number[]): number {
  const mean = scores.reduce((sum, score) => sum + score, 0) / Math.max(1, scores.length);
  return mean === 0 || mean === 100 ? mean : Math.min(99, Math.max(1, Math.round(mean)));
}

export function scorePartsOf(work: Measured, starter: Measured): ScoreParts {
  return { ...meritOf(work, starter), starter: meritOf(starter, starter).merit };
}

function meritOf(work: Measured, starter: Measured): Omit<ScoreParts, "starter"> {
  const { rules, faults, mutants } = work;
  const code = share(rules.kept, rules.total);
  const byFaults = share(faults.caught, faults.total);
  const byBoth = (byFaults + (mutants.total > 0 ? share(mutants.killed, mutants.total) : byFaults)) / 2;
  // In an open exercise the mutants are of their own code, so they could add to them. They can't add to the rules.
  const spec = rules.specified === undefined ? byBoth : share(rules.specified, rules.total);
  // Deleting code or tests also removes their flaws, so tidiness counts only as far as both still do their job.
  const design = tidiness(work, starter) * code * spec;
  return { code, spec, design, merit: weights.code * code + weights.spec * spec + weights.design * design };
}

function tidiness(work: Measured, starter: Measured): number {
  const [now, before] = [flawsIn(work), flawsIn(starter)];
  if (now === 0) return 1;
  return now < before && before < Infinity ? 1 - now / before : 0;
}

function flawsIn({ checks }: Measured): number {
  const clean = checks.find(({ name }) => name === "clean");
  return !clean || clean.status === "blocked" ? Infinity : clean.findings.length;
}

function share(part: number, whole: number): number {
  return whole > 0 ? part / whole : 0;
}
