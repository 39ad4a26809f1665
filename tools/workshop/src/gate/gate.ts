import path from "node:path";
import type { Checker } from "../checks/checker.js";
import { runChecks } from "../checks/run-checks.js";
import type { Verdict } from "../checks/verdict.js";
import { type Catalogue, type Entry, select } from "../exercises/catalogue.js";
import { checkoutCatalogue } from "../exercises/checkout-catalogue.js";
import { solutionPath } from "../exercises/exercise.js";
import { BrokenExercise, type Problem } from "../exercises/problem.js";
import { requestFile } from "../stages/stages.js";
import { contractProblems } from "./contract.js";
import type { Evidence } from "./evidence.js";
import { excuseProblems } from "./excuses.js";
import { formProblems } from "./form.js";
import { gateOpenExercise, type OpenGateResult } from "./open-exercise.js";
import { requiredUseProblems } from "./required-uses.js";
import { ruleProblems } from "./rules.js";
import { scenarioProblems } from "./scenarios.js";
import { solutionProblems } from "./solution.js";
import { starterProblems } from "./starter.js";
import { unwrittenIn } from "./unwritten.js";
import { refuseMisconfigured, variantProblems } from "./variants.js";
import { wrongAnswerProblems } from "./wrong-answers.js";

export interface GateResult {
  name: string;
  topic: string;
  sound: boolean;
  problems: Problem[];
  faults: number;
  /** Excused ones included. */
  mutants: number;
  excused: number;
  /** For an open exercise. */
  costs?: OpenGateResult["costs"];
}

/** What `gate --json` prints. */
export interface GateReport {
  schema: "redbar/gate/v1";
  sound: boolean;
  exercises: GateResult[];
  /** For each topic that was gated whole. */
  topics: { name: string; problems: Problem[] }[];
}

export interface GateOptions {
  /** Exercises or topics. None means all. */
  names: readonly string[];
  /** For an instructor's own repository, with Redbar's exercises in it. */
  catalogue?: Catalogue;
  onResult?(result: GateResult): void;
}

const mutantsPerExcuse = 20;

/** Proves the exercises of the workshop at `root` sound, or says what is wrong with each. */
export async function gate(checker: Checker, root: string, options: GateOptions): Promise<GateReport> {
  const { names, onResult, catalogue = checkoutCatalogue(root) } = options;
  const entries = select(catalogue, names);
  const exercises: GateResult[] = [];
  for (const entry of entries) {
    exercises.push(await gateExercise(checker, root, catalogue, entry));
    onResult?.(exercises.at(-1) as GateResult);
  }

  const topics = catalogue.topics
    .filter(({ name }) => catalogue.entries.every((entry) => entry.topic !== name || entries.includes(entry)))
    .filter(({ name }) => entries.some(({ topic }) => topic === name))
    .map(({ name, introduction }) => {
      const sum = (figure: "mutants" | "excused"): number =>
        exercises.reduce((total, result) => total + (result.topic === name ? result[figure] : 0), 0);
      const problems = unwrittenIn(root, [`packages/${name}/README.md`]);
      if (!introduction.trim())
        problems.push({
          file: `packages/${name}/README.md`,
          message: "The topic has no introduction. Write its idea in a page.",
        });
      if (sum("excused") > Math.max(1, sum("mutants") / mutantsPerExcuse)) {
        const message = `${sum("excused")} of the topic's ${sum("mutants")} mutants are excused, which is more than one in ${mutantsPerExcuse}. Simplify the code, or settle those points in the briefs.`;
        problems.push({ file: `solutions/${name}`, message });
      }
      return { name, problems };
    });
  const sound = [...exercises, ...topics].every(({ problems }) => problems.length === 0);
  return { schema: "redbar/gate/v1", sound, exercises, topics };
}

async function gateExercise(checker: Checker, root: string, catalogue: Catalogue, entry: Entry): Promise<GateResult> {
  const resultOf = (problems: Problem[], { faults, mutants }: Partial<Verdict> = {}, excused = 0): GateResult => ({
    name: entry.name,
    topic: entry.topic,
    sound: problems.length === 0,
    problems,
    faults: faults?.total ?? 0,
    mutants: (mutants?.total ?? 0) + excused,
    excused,
  });
  try {
    const exercise = await catalogue.load(entry);
    const { answers } = exercise;
    if (!answers) throw new Error("A checkout's exercises always have their answers");
    const packagesFrom = ["solutions", "packages"].map((side) => path.join(root, side, entry.topic));
    const submission = { files: answers.solution, dir: path.join(root, solutionPath(entry)), packagesFrom };

    const prose = [`${entry.path}/README.md`, `${solutionPath(entry)}/README.md`, `${solutionPath(entry)}/exercise.ts`];

    return await checker.withContext(exercise, submission, async (context) => {
      await refuseMisconfigured(context);
      if (exercise.stages) {
        const { problems, verdict, excused, costs } = await gateOpenExercise(context, answers, root);
        const requests = costs.map(({ stage }) => `${solutionPath(entry)}/${requestFile(stage)}`);
        return { ...resultOf([...problems, ...unwrittenIn(root, [...prose, ...requests])], verdict, excused), costs };
      }
      const variants = await variantProblems(context, answers);
      const [solution, starter, contract] = await Promise.all([
        runChecks(context),
        checker.check(exercise, { files: exercise.starter, dir: path.join(root, entry.path), packagesFrom }),
        contractProblems(context, answers),
      ]);
      const evidence: Evidence = { exercise, answers, solution, starter: starter.verdict };
      const proofs = [formProblems, solutionProblems, ruleProblems, excuseProblems, starterProblems];
      const excused = solution.breakages.mutants.filter(({ status }) => status === "excused");
      const scenarios = await scenarioProblems(context, answers, excused);
      const dodges = await wrongAnswerProblems(evidence, (files) => checker.check(exercise, { ...submission, files }));
      const uses = await requiredUseProblems(context, answers);
      const proved = proofs.flatMap((proof) => proof(evidence));
      return resultOf(
        [...variants, ...proved, ...scenarios, ...uses, ...dodges, ...contract, ...unwrittenIn(root, prose)],
        solution.verdict,
        excused.length,
      );
    });
  } catch (error) {
    if (error instanceof BrokenExercise) return resultOf(error.problems);
    throw error;
  }
}
