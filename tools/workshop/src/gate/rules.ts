import { rulesCitedBy } from "../exercises/citations.js";
import { solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { type Evidence, inDescription } from "./evidence.js";

/** The brief, the reference spec and the faults cover one another, rule by rule. */
export function ruleProblems({ exercise, answers, solution: { verdict, breakages } }: Evidence): Problem[] {
  const folder = solutionPath(exercise);
  const numbers = exercise.brief.rules.map(({ number }) => number);
  const tests = verdict.tests.map((test) => ({ ...test, cited: rulesCitedBy(test.title.split(" › ")) }));
  const problems: Problem[] = [];

  for (const { file, line, title, cited, standing } of tests) {
    const complain = (message: string): void => void problems.push({ file: `${folder}/${file}`, line, message });
    const unknown = cited.find((rule) => !numbers.includes(rule));
    if (cited.length === 0) complain(`The test "${title}" cites no rule. End its title with "(rule N)".`);
    if (unknown !== undefined) complain(`The test "${title}" cites rule ${unknown}, which the brief does not have.`);
    if (standing === "own")
      complain(`The test "${title}" uses code outside the contract, which participants won't have.`);
  }
  for (const [file, text] of Object.entries(answers.solution)) {
    const inside = /from "(?:\.\.\/)+src\/(?!index\.js"|given\/)([^"]*)"/.exec(
      file.startsWith("spec/") ? text : "",
    )?.[1];
    if (inside)
      problems.push({
        file: `${folder}/${file}`,
        message: `It imports src/${inside}, which participants need not have. Import src/index.js.`,
      });
  }
  for (const rule of numbers) {
    if (tests.length > 0 && !tests.some(({ cited }) => cited.includes(rule)))
      problems.push({
        file: `${folder}/spec`,
        message: `Rule ${rule} has no reference test. Write one whose title ends with "(rule ${rule})".`,
      });
    if (!answers.faults.some((fault) => fault.rule === rule))
      problems.push(inDescription(exercise, "faults", `Rule ${rule} has no fault. Write one that breaks it.`));
  }
  answers.faults.forEach(({ rule }, index) => {
    const caughtBy = breakages.faults[index]?.caughtBy ?? [];
    const broken = [...new Set(tests.flatMap(({ id, cited }) => (caughtBy.includes(id) ? cited : [])))];
    if (broken.length > 0 && !broken.includes(rule)) {
      const message = `No test of rule ${rule} fails on this fault, only those of rule ${broken.join(" and ")}. Cite the rule that it breaks.`;
      problems.push(inDescription(exercise, `faults[${index}].rule`, message));
    }
  });
  return problems;
}
