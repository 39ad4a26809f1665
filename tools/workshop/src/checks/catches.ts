import { compiles } from "./compiles.js";
import type { CheckContext } from "./context.js";
import { breakages, tally } from "./facts/breakages.js";
import { onBrokenCode } from "./facts/broken-code.js";
import { baseline } from "./facts/correct-code.js";
import { ownMutants } from "./facts/own-mutants.js";
import { catchesProven } from "./open/catches-proven.js";
import { blocked, concluded, needsAnswers } from "./outcome.js";
import { passes } from "./passes.js";
import { isMissed } from "./running/outcomes.js";
import type { Check, Finding, JudgedMutant } from "./verdict.js";

/** Stryker's mutants are told by their idea, since their code would give the reference away. */
const ideas: Record<string, string> = {
  ArithmeticOperator: "a calculation used the wrong operator",
  ArrayDeclaration: "a list started with the wrong contents",
  ArrowFunction: "a small function returned nothing",
  AssignmentOperator: "a running value was updated the wrong way",
  BlockStatement: "a whole step was left out",
  BooleanLiteral: "a yes and a no changed places",
  ConditionalExpression: "a decision always went the same way",
  EqualityOperator: "a comparison was reversed, or its boundary moved",
  LogicalOperator: "an `and` and an `or` changed places",
  MethodExpression: "a text or list operation was dropped or reversed",
  NumberOffByOne: "a number was off by one",
  ObjectLiteral: "an object lost its fields",
  OptionalChaining: "a missing value was not allowed for",
  Regex: "a pattern matched slightly more or less",
  StringLiteral: "a text was changed",
  UnaryOperator: "a sign was flipped",
  UpdateOperator: "a counter ran the wrong way",
};

/** Their spec fails on every broken version of the code. Missed faults come first, since each has a story. */
export async function catches(context: CheckContext): Promise<Check> {
  const { answers } = context.exercise;
  if (!answers) return blocked("catches", await withoutAnswers(context));
  if (context.exercise.stages) return catchesProven(context);
  const { obstacle } = await baseline(context);
  if (obstacle) return blocked("catches", obstacle);
  const { standings } = await onBrokenCode(context);
  const { faults, mutants } = await breakages(context);

  const score = tally({ faults, mutants });
  const summary = `${score.faults.caught} of ${score.faults.total} faults, ${score.mutants.killed} of ${score.mutants.total} mutants`;
  if (standings.with("fair").length === 0) {
    const message = "No test earns a catch. A catch is a test that passes on correct code and fails on broken code.";
    return concluded("catches", summary, [
      { message, remedy: "Write a test of one rule, through what src/index.ts exports." },
    ]);
  }

  const stayedGreen = standings.with("unfair").length > 0 ? "No fair test failed" : "Your spec stayed green";
  const missedFaults = answers.faults.flatMap(({ story, rule, hint }, fault): Finding[] =>
    faults[fault]?.caught
      ? []
      : [{ message: `${stayedGreen} when ${story} (rule ${rule}).`, remedy: hint, rule, fault }],
  );
  const missedMutants = mutants.filter(isMissed).map(mutantFinding);
  return concluded("catches", summary, [...byRule(missedFaults), ...byRule(missedMutants)]);
}

async function withoutAnswers(context: CheckContext): Promise<string> {
  for (const check of [passes, compiles]) if ((await check(context)).status !== "passed") return needsAnswers;
  const mutants = await ownMutants(context);
  const caught = mutants.filter((mutant) => !isMissed(mutant)).length;
  return `needs the answers; your spec catches ${caught} of ${mutants.length} mutants of your own code`;
}

function mutantFinding({ id, operator, description, rule, status }: JudgedMutant): Finding {
  const idea = ideas[operator];
  const cited = rule ? ` (rule ${rule})` : "";
  const message = idea
    ? `Nothing failed when ${idea}${cited}.`
    : `Nothing fails when ${description.replace(/\bthis\.#?/g, "")}${cited}.`;
  const remedy =
    status === "uncovered"
      ? "No test gets that far. Which case of the brief has no test yet?"
      : "A test gets there and does not notice. What does it leave unchecked?";
  return { message, remedy, rule, mutant: id };
}

function byRule(findings: Finding[]): Finding[] {
  return findings.toSorted((one, other) => (one.rule ?? 1e3) - (other.rule ?? 1e3));
}
