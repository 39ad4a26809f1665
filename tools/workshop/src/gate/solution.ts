import { isMissed } from "../checks/running/outcomes.js";
import type { JudgedMutant } from "../checks/verdict.js";
import { type Excusable, oneLine } from "../exercises/excuses.js";
import { solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, fromFinding, inDescription } from "./evidence.js";

/** The solution is done, and its spec has no smell at all. */
export function solutionProblems({ exercise, answers, solution: { verdict, breakages } }: Evidence): Problem[] {
  const folder = solutionPath(exercise);
  const failures = verdict.checks
    .filter(({ name }) => name !== "catches" && name !== "behaves")
    .flatMap(({ name, findings }) =>
      findings.map((finding) => fromFinding(folder, `The solution fails \`${name}\``, finding)),
    );
  const smells = verdict.advice.map((finding) => fromFinding(folder, "The reference spec has a smell", finding));
  // While tests are red or unfair, what they miss would only bury the cause.
  const isSettled = verdict.checks.every(
    ({ name, status }) => status === "passed" || name === "catches" || name === "clean",
  );
  const missed = isSettled
    ? [
        ...answers.faults.flatMap(({ story }, index) =>
          breakages.faults[index]?.caught
            ? []
            : [
                inDescription(
                  exercise,
                  `faults[${index}]`,
                  `The reference spec stays green when ${story}. Add a test.`,
                ),
              ],
        ),
        ...breakages.mutants.filter(isMissed).map((mutant) => survivor(folder, mutant)),
      ]
    : [];

  const problems = [...failures, ...missed, ...smells];
  const unmet = verdict.checks.find(({ status }) => status !== "passed");
  if (problems.length > 0 || !unmet) return problems;
  const why = unmet.findings[0] ?? { message: unmet.summary };
  return [fromFinding(folder, `The solution does not pass \`${unmet.name}\``, why)];
}

function survivor(folder: string, mutant: JudgedMutant): Problem {
  return {
    file: `${folder}/${mutant.file}`,
    line: mutant.location.start.line,
    message: `The reference spec misses a mutant: nothing fails when ${mutant.description}. Add a test, or excuse it if it breaks no rule.`,
    detail: excuseToPaste(mutant),
  };
}

export function excuseToPaste({ file, operator, original, replacement }: Excusable): string {
  const quoted = (code: string): string => JSON.stringify(oneLine(code).slice(0, 70));
  return `{ operator: "${operator}", code: ${quoted(original)}, becomes: ${quoted(replacement)}, file: "${file}", reason: "" }`;
}
