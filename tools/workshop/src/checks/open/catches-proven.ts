import { mutableOf } from "../../exercises/files.js";
import type { CheckContext } from "../context.js";
import { rulesKept } from "../facts/breaches.js";
import { baseline } from "../facts/correct-code.js";
import { outermostFirst } from "../facts/own-mutants.js";
import { ownRun } from "../facts/own-work.js";
import { makeSteady } from "../facts/standings.js";
import { snapshotFinding } from "../facts/unchosen-expectations.js";
import { forbiddenChanges } from "../forbidden-changes.js";
import { blocked, concluded } from "../outcome.js";
import { aboutTest, subjectOf } from "../running/failures.js";
import { isMissed } from "../running/outcomes.js";
import type { Check, Finding } from "../verdict.js";
import { oneALine, placeAndChange } from "./mutant-findings.js";
import { provenMutants } from "./proven-mutants.js";

/** `catches` in an open exercise: their spec fails on every change to their own code that breaks a rule. */
export async function catchesProven(context: CheckContext): Promise<Check> {
  const { obstacle } = await baseline(context);
  if (obstacle) return blocked("catches", obstacle);
  const { mutants, unreliable, snapshots } = await provenMutants(context);
  if (mutants.length === 0) return blocked("catches", "your code keeps no rule yet, so no change can break one");

  // A change that breaks few rules says the most about which test is missing.
  const missed = mutants
    .filter(isMissed)
    .sort((one, other) => one.rules.length - other.rules.length || outermostFirst(one, other));
  const gaps = oneALine(missed).map((mutant): Finding => {
    const { id, rule, location, status } = mutant;
    const text = context.exercise.brief.rules.find(({ number }) => number === rule)?.text;
    return {
      message: `With line ${location.start.line} of your code changed like this, rule ${rule} breaks, and your spec stays green.`,
      remedy: `${status === "uncovered" ? "No test runs that code." : "A test runs it and does not notice."} Rule ${rule}: ${text}`,
      ...placeAndChange(mutant, context.files),
      rule,
      mutant: id,
    };
  });
  const tests = gaps.length > 0 ? (await ownRun(context)).tests : [];
  const recorded = tests.filter(({ id }) => snapshots.includes(id)).map(snapshotFinding);
  const unsteady = tests
    .filter(({ id }) => unreliable.includes(id))
    .map((test) => ({
      message: `${subjectOf(test)} passes at one time and fails at another on the same code, so it earns no catches.`,
      remedy: makeSteady,
      ...aboutTest(test),
    }));
  const summary = `${mutants.length - missed.length} of ${mutants.length} proven mutants`;
  return concluded("catches", summary, [...codeInStrings(context), ...recorded, ...unsteady, ...gaps]);
}

/**
 * How many of the rules that they keep their spec also guards. Each missed mutant takes away one rule's worth, shared
 * among the rules that it breaks. Caught mutants add nothing, so neither does code that is written to make more of them.
 */
export async function rulesSpecified(context: CheckContext): Promise<number> {
  // Code that is out of the mutants' reach would miss none.
  const hasScripts = Object.keys(context.files).some((file) =>
    /^src\/(?!given\/).*\.([cm]?jsx?|[cm]ts|tsx)$/.test(file),
  );
  if (hasScripts || codeInStrings(context).length > 0 || forbiddenChanges(context).length > 0) return 0;
  const { mutants } = await provenMutants(context);
  if (mutants.every(isMissed)) return 0;
  const losses = new Map<number, number>();
  for (const { rules } of mutants)
    for (const rule of rules) losses.set(rule, Math.min(1, (losses.get(rule) ?? 0) + 1 / rules.length));
  const left = [...losses.values()].reduce((rest, loss) => rest - loss, (await rulesKept(context)) ?? 0);
  return Math.max(0, Math.round(left * 100) / 100);
}

function codeInStrings({ files }: CheckContext): Finding[] {
  return Object.entries(mutableOf(files)).flatMap(([file, text]) => {
    const line = text.split("\n").findIndex((each) => /(?<![\w.])(eval|Function)\(|["'](node:)?vm["']/.test(each)) + 1;
    const message = "Code that is run from a string can't be mutated, so nothing shows that your spec guards it.";
    return line > 0 ? { message, remedy: "Write it as ordinary TypeScript.", file, line } : [];
  });
}
