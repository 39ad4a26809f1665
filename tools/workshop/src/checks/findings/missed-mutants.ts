import type { Files } from "@redbar/mutation";
import type { Finding, JudgedMutant } from "../verdict.js";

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

/**
 * Says where each is: by name, and by line too in the files that they have just as the reference has. Those that would
 * read the same are told once.
 */
export function missedMutantFindings(missed: readonly JudgedMutant[], sharedFiles: Files): Finding[] {
  const alike = new Map<string, Finding[]>();
  for (const mutant of missed) {
    const place = mutant.file in sharedFiles ? { file: mutant.file, line: mutant.location.start.line } : {};
    const finding = { ...findingOf(mutant), ...place };
    const key = JSON.stringify([finding.message, place]);
    alike.set(key, [...(alike.get(key) ?? []), finding]);
  }
  return [...alike.values()].flatMap(([first, ...others]) => {
    if (!first || others.length === 0) return first ?? [];
    return { ...first, message: `${first.message} ${others.length + 1} such changes went unnoticed.` };
  });
}

function findingOf({ id, operator, description, rule, status, within }: JudgedMutant): Finding {
  const idea = ideas[operator];
  const what = idea ? `failed when ${idea}` : `fails when ${description.replace(/\bthis\.#?/g, "")}`;
  const message = `${within ? `In \`${within}\`, nothing` : "Nothing"} ${what}${rule ? ` (rule ${rule})` : ""}.`;
  const remedy =
    status === "uncovered"
      ? "No test gets that far. Which case of the brief has no test yet?"
      : "A test gets there and does not notice. What does it leave unchecked?";
  return { message, remedy, rule, mutant: id };
}
