import { pick } from "../exercises/files.js";
import { compiles } from "./compiles.js";
import type { CheckContext } from "./context.js";
import { breakages, tally } from "./facts/breakages.js";
import { onBrokenCode } from "./facts/broken-code.js";
import { baseline } from "./facts/correct-code.js";
import { ownMutants } from "./facts/own-mutants.js";
import { tests } from "./facts/tests.js";
import { missedMutantFindings } from "./findings/missed-mutants.js";
import { catchesProven } from "./open/catches-proven.js";
import { blocked, concluded, needsAnswers } from "./outcome.js";
import { passes } from "./passes.js";
import { isMissed } from "./running/outcomes.js";
import type { Check, Finding } from "./verdict.js";

/** Their spec fails on every broken version of the code. Missed faults come first, since each has a story. */
export async function catches(context: CheckContext): Promise<Check> {
  const { answers } = context.exercise;
  if (!answers) return blocked("catches", await withoutAnswers(context));
  if (context.exercise.stages) return catchesProven(context);
  const { obstacle } = await baseline(context);
  if (obstacle) return blocked("catches", obstacle);
  const { standings, discounted } = await onBrokenCode(context);
  const { faults, mutants } = await breakages(context);

  const score = tally({ faults, mutants });
  const summary = `${score.faults.caught} of ${score.faults.total} faults, ${score.mutants.killed} of ${score.mutants.total} mutants`;
  if (standings.with("fair").length === 0) {
    const message = "No test earns a catch. A catch is a test that passes on correct code and fails on broken code.";
    const remedy = `Write a test of one rule, through what src/index.ts exports.${await ownTestsNote(context)}`;
    return concluded("catches", summary, [{ message, remedy }]);
  }

  const stayedGreen = standings.with("unfair").length > 0 ? "No fair test failed" : "Your spec stayed green";
  const missedFaults = answers.faults.flatMap(({ story, rule, hint }, fault): Finding[] =>
    faults[fault]?.caught
      ? []
      : [{ message: `${stayedGreen} when ${story} (rule ${rule}).`, remedy: hint, rule, fault }],
  );
  const shared = pick(context.files, (file) => context.files[file] === answers.solution[file]);
  const [first, ...rest] = [...byRule(missedFaults), ...byRule(missedMutantFindings(mutants.filter(isMissed), shared))];
  if (!first) return concluded("catches", summary, []);
  const remedy = first.remedy + (await ownTestsNote(context));
  return concluded("catches", summary, [...(discounted?.findings ?? []), { ...first, remedy }, ...rest]);
}

async function withoutAnswers(context: CheckContext): Promise<string> {
  for (const check of [passes, compiles]) if ((await check(context)).status !== "passed") return needsAnswers;
  const mutants = await ownMutants(context);
  const caught = mutants.filter((mutant) => !isMissed(mutant)).length;
  return `needs the answers; your spec catches ${caught} of ${mutants.length} mutants of your own code`;
}

/** Such a test may well cover what was missed, and its author should know why that does not count. */
async function ownTestsNote(context: CheckContext): Promise<string> {
  const own = (await tests(context)).filter(({ standing }) => standing === "own");
  if (own.length === 0) return "";
  return ` Tests of your own classes, such as "${own[0]?.title}", can't run on our broken versions. If one covers this, test the same through the contract.`;
}

function byRule(findings: Finding[]): Finding[] {
  return findings.toSorted((one, other) => (one.rule ?? 1e3) - (other.rule ?? 1e3));
}
