import { type Answers, type Exercise, solutionPath } from "../exercises/exercise.js";
import { isGiven, sourceOf } from "../exercises/files.js";
import type { Problem } from "../exercises/problem.js";
import { givenOf } from "../stages/stages.js";
import { type Evidence, inDescription } from "./evidence.js";

const fewestFaults = 4;
const fewestWrongAnswers = 2;

/** The parts that every exercise must have, as far as reading shows. */
export function formProblems({ exercise, answers }: Evidence): Problem[] {
  const { kind, design, smells } = exercise;
  const { faults, alternatives, wrong = [] } = answers;
  const problems: Problem[] = [];
  const demand = (holds: boolean, field: string, message: string): void => {
    if (!holds) problems.push(inDescription(exercise, field, message));
  };

  demand(faults.length >= fewestFaults, "faults", `There are ${faults.length}. Write at least ${fewestFaults}.`);
  demand(
    kind !== "refactor" || Object.keys(design).length > 0,
    "design",
    "A refactor exercise needs a design rule, or the old design could stay.",
  );
  demand(kind !== "repair" || smells.length > 0, "smells", "A repair exercise must name the smell that it is about.");
  demand(
    (kind !== "refactor" && kind !== "repair") || wrong.length >= fewestWrongAnswers,
    "wrong",
    `A ${kind} exercise needs its ${fewestWrongAnswers} cheapest wrong answers, so that the gate can prove them refused.`,
  );
  for (const [field, variants] of Object.entries({ faults, alternatives }))
    variants.forEach(({ changed }, index) =>
      demand(
        Object.keys(changed).length > 0,
        `${field}[${index}]`,
        "It is the same as the reference. Give it an edit.",
      ),
    );
  return [...problems, ...sharedFormProblems(exercise, answers)];
}

/** The parts that open exercises need as well. */
export function sharedFormProblems(exercise: Exercise, { alternatives, debrief, solution }: Answers): Problem[] {
  const folder = solutionPath(exercise);
  const given = givenOf(exercise);
  const problems: Problem[] = [];
  if (alternatives.length === 0)
    problems.push(inDescription(exercise, "alternatives", "There is none. Write another correct implementation."));
  if (!debrief.replace(/^#.*$/gm, "").trim())
    problems.push({
      file: `${folder}/README.md`,
      message: "The debrief is empty. Say why this design, what it costs and when not to use it.",
    });
  for (const file of Object.keys({ ...given, ...solution }).filter(isGiven))
    if (given[file] !== solution[file])
      problems.push({
        file: `${folder}/${file}`,
        message: "src/given/ must be the same in the starter and the solution. Copy it over.",
      });
  for (const [file, text] of Object.entries(sourceOf(solution)))
    if (/Stryker disable/.test(text))
      problems.push({
        file: `${folder}/${file}`,
        message: "A `Stryker disable` comment hides mutants. Excuse them in exercise.ts, with a reason.",
      });
  return problems;
}
