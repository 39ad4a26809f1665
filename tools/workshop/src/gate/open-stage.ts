import { existsSync } from "node:fs";
import path from "node:path";
import { clean } from "../checks/clean.js";
import type { CheckContext } from "../checks/context.js";
import { referenceSpecRun } from "../checks/facts/breaches.js";
import { ownRun } from "../checks/facts/own-work.js";
import { reference } from "../checks/facts/reference.js";
import { edgeTests } from "../checks/open/edge-tests.js";
import { checksByName, runChecks } from "../checks/run-checks.js";
import type { Check, CheckName, Finding } from "../checks/verdict.js";
import { rulesCitedBy } from "../exercises/citations.js";
import { solutionPath } from "../exercises/exercise.js";
import type { Problem } from "../exercises/problem.js";
import { stageNumbers } from "../stages/stages.js";
import { fromFinding, inDescription } from "./evidence.js";
import { refusalProblem } from "./wrong-answers.js";

/** One stage of an open exercise. `ours` has our design at that stage as its submission. */
export async function stageProblems(ours: CheckContext, root: string): Promise<Problem[]> {
  const { exercise } = ours;
  const { alternatives, naive } = reference(ours);
  const { stage = 1 } = exercise;
  const problemsOf = (place: string, lead: string, findings: Finding[]): Problem[] =>
    findings.map((finding) => {
      const design = path.posix.join(solutionPath(exercise), place);
      const layers = stageNumbers(exercise).flatMap((each) => (each >= stage ? `${design}/earlier/${each}` : []));
      const folder = layers.find((layer) => finding.file && existsSync(path.join(root, layer, finding.file)));
      return fromFinding(folder ?? design, `At stage ${stage}, ${lead}`, finding);
    });
  const unmet = (place: string, who: string, results: Check[]): Problem[] => {
    // While the code or its tests are wrong, what the later checks find would only bury the cause.
    const first =
      results.find(({ status }) => status === "failed") ?? results.find(({ status }) => status !== "passed");
    if (!first) return [];
    const findings = first.findings.length > 0 ? first.findings : [{ message: first.summary }];
    return problemsOf(place, `${who} fails \`${first.name}\``, findings);
  };

  const proofs = [
    runChecks(ours).then(({ verdict }) => [
      ...unmet("", "our design", verdict.checks),
      ...problemsOf("", "our spec has a smell", verdict.advice),
    ]),
    acceptanceProblems(ours),
    ...alternatives.map(async ({ name, files }) =>
      unmet(`alternatives/${name}`, "the alternative", (await runChecks(ours.about(exercise, files))).verdict.checks),
    ),
    only(["compiles", "passes", "behaves"], ours.about(exercise, naive?.files)).then((results) =>
      unmet("naive", "the naive design", results),
    ),
    dodgeProblems(ours),
  ];
  return (await Promise.all(proofs)).flat();
}

function only(names: CheckName[], context: CheckContext): Promise<Check[]> {
  return Promise.all([...new Set(names)].map((name) => checksByName[name](context)));
}

/** The rules and the acceptance tests cover one another. */
async function acceptanceProblems(ours: CheckContext): Promise<Problem[]> {
  const { brief, stage } = ours.exercise;
  const folder = `${solutionPath(ours.exercise)}/acceptance`;
  const tests = (await referenceSpecRun(ours)).tests.map((test) => ({ ...test, cited: rulesCitedBy(test.titles) }));
  const stray = tests.filter(({ cited }) => cited.length === 0 || cited.some((rule) => rule > brief.rules.length));
  const untested = brief.rules.filter(({ number }) => !tests.some(({ cited }) => cited.includes(number)));
  return [
    ...stray.map(({ file, line, titles }) => ({
      file: file.replace("spec", folder),
      line,
      message: `The test "${titles.at(-1)}" cites no rule of stage ${stage}. End its title with "(rule N)".`,
    })),
    ...untested.map(({ number }) => ({
      file: folder,
      message: `At stage ${stage}, rule ${number} has no acceptance test. Write one whose title ends with "(rule ${number})", in a file that cites no later rule.`,
    })),
  ];
}

async function dodgeProblems(ours: CheckContext): Promise<Problem[]> {
  const { exercise } = ours;
  const inWrong = (message: string, detail?: string): Problem =>
    inDescription(exercise, "wrong", `At stage ${exercise.stage}, ${message}`, detail);
  const tried = (reference(ours).wrong ?? []).map(async (wrong) => {
    const context = ours.about(exercise, wrong.files);
    // Most dodges break a design rule, and that is found with no mutant.
    const byReading = context.about({ ...exercise, unitTests: false });
    const isRead = wrong.refusedBy === "clean" && (await clean(byReading)).status === "failed";
    const judged = isRead ? byReading : context;
    const refusal = refusalProblem(wrong, await only(["compiles", "passes", wrong.refusedBy], judged));
    const problem = refusal && inWrong(`${wrong.name}: ${refusal.message}`, refusal.detail);
    const isEdgeOnly = (await edgeTests(judged)).length === (await ownRun(judged)).tests.length;
    return { wrong, problem, isEdgeOnly };
  });
  const results = await Promise.all(tried);
  const problems = results.flatMap(({ problem }) => problem ?? []);
  if (results.some(({ wrong, isEdgeOnly }) => isEdgeOnly && wrong.refusedBy === "clean")) return problems;
  const message = "`clean` refuses no dodge with tests at the edge only. Add one that does it all in one function.";
  return [...problems, inWrong(message)];
}
