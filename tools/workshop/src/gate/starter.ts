import type { CheckName } from "../checks/verdict.js";
import type { Kind } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, fromFinding, inDescription } from "./evidence.js";

const firstFailure: Partial<Record<Kind, CheckName>> = {
  build: "passes",
  specify: "catches",
  refactor: "behaves",
  repair: "clean",
};

/** The starter is not done, and for the reason that its kind implies. */
export function starterProblems({ exercise, answers, starter }: Evidence): Problem[] {
  const { kind, path, smells, design } = exercise;
  const expected = firstFailure[kind];
  const excused: CheckName[] = kind === "repair" ? answers.smellAlsoFails : [];
  const first = starter.checks.find(({ name, status }) => status !== "passed" && !excused.includes(name));
  const problems: Problem[] = [];

  if (starter.done)
    return [{ file: path, message: `The starter is already done. A ${kind} starter must fail \`${expected}\`.` }];
  if (first?.name !== expected || first?.status !== "failed") {
    const lead = `A ${kind} starter must fail first on \`${expected}\`, but this one stops at \`${first?.name ?? "nothing"}\``;
    problems.push(fromFinding(path, lead, first?.findings[0] ?? { message: first?.summary ?? "it passes that check" }));
  }
  for (const name of excused)
    if (starter.checks.some((check) => check.name === name && check.status === "passed"))
      problems.push(inDescription(exercise, "smellAlsoFails", `The starter passes \`${name}\`. Take it off the list.`));

  const found = starter.checks.flatMap(({ name, findings }) =>
    name === "clean" ? findings.map(({ code }) => code) : [],
  );
  if (kind === "refactor" && !Object.keys(design).some((rule) => found.includes(rule)))
    problems.push(
      inDescription(exercise, "design", "No design rule finds the starter's flaw, so the old design could stay."),
    );
  for (const smell of kind === "repair" ? smells : [])
    if (!found.includes(smell))
      problems.push(
        inDescription(
          exercise,
          "smells",
          `The starter's spec does not have the smell ${smell}. Give it one, or take it off the list.`,
        ),
      );
  return problems;
}
