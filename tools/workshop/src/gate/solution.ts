import { isMissed } from "../checks/running/outcomes.js";
import { solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, fromFinding, inDescription } from "./evidence.js";
import { mutantProblem } from "./excuses.js";

/** The solution is done, and its spec has no smell at all. */
export function solutionProblems(evidence: Evidence): Problem[] {
  const { verdict } = evidence.solution;
  const folder = solutionPath(evidence.exercise);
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
  const problems = [...failures, ...(isSettled ? missedProblems(evidence) : []), ...smells];
  const unmet = verdict.checks.find(({ status }) => status !== "passed");
  if (problems.length > 0 || !unmet) return problems;
  const why = unmet.findings[0] ?? { message: unmet.summary };
  return [fromFinding(folder, `The solution does not pass \`${unmet.name}\``, why)];
}

function missedProblems({ exercise, answers, solution: { breakages } }: Evidence): Problem[] {
  const faults = answers.faults.flatMap(({ story }, index) => {
    if (breakages.faults[index]?.caught) return [];
    return [inDescription(exercise, `faults[${index}]`, `The reference spec stays green when ${story}. Add a test.`)];
  });
  const mutants = breakages.mutants.filter(isMissed).map((mutant) => {
    const message = `The reference spec misses a mutant: nothing fails when ${mutant.description}. Add a test, or excuse it if it breaks no rule.`;
    return mutantProblem(exercise, mutant, message);
  });
  return [...faults, ...mutants];
}
