import { createInterface } from "node:readline";
import { atStage, CannotRun, findWorkplace, isLastStage } from "@redbar/workshop";
import { warnOfDamage } from "../../participant.js";
import { exerciseNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { stageIn } from "../../stage-option.js";
import { commandLine } from "../../terminal/directions.js";
import { markdownView } from "../../terminal/markdown-view.js";
import { noAnswers, solutionView, spoilerWarning } from "../../terminal/solution-view.js";
import { summaryView } from "../../terminal/steps-view.js";
import { print, screen } from "../../terminal/text.js";

export interface SolutionFlags {
  yes?: boolean;
  stage?: string;
}

export async function solution(name: string | undefined, { yes, stage }: SolutionFlags): Promise<ExitStatus> {
  const workplace = await findWorkplace(process.cwd());
  const folder = await workplace.folder();
  const reached = folder.asReached(await workplace.catalogue.load(exerciseNamed(workplace, name)));
  const exercise = stage === undefined ? reached : atStage(reached, stageIn(stage));
  const { answers } = exercise;
  if (!answers) throw new CannotRun(noAnswers);

  const files = folder.read(exercise);
  const isBehindThem = (exercise.stage ?? 1) < (reached.stage ?? 1);
  const wasDone = isBehindThem || ["done", "edited"].includes(folder.progress.stateOf(exercise, files));
  warnOfDamage(folder);
  if (!wasDone && !yes && !(await isWanted(exercise.name))) {
    print([`Not shown. For a smaller step: ${commandLine(`hint ${exercise.name}`)}`]);
    return exitStatus.allIsWell;
  }
  if (!wasDone) folder.stepsOf(exercise).noteSolution();
  const { columns } = screen();
  const steps = summaryView(folder.stepsOf(exercise).read().history, columns);
  // The debrief tells of every change request.
  const debrief = isLastStage(exercise) ? ["", ...markdownView(answers.debrief, columns)] : [];
  print([...solutionView(files, answers, columns), ...(steps.length > 0 ? ["", ...steps] : []), ...debrief]);
  return exitStatus.allIsWell;
}

/** The question goes to standard error, so that it is seen when the solution is piped to a pager. */
async function isWanted(name: string): Promise<boolean> {
  if (!process.stdin.isTTY)
    throw new CannotRun(`${spoilerWarning}\nTo see it anyway: ${commandLine(`solution ${name} --yes`)}`);
  process.stderr.write(`${spoilerWarning}\nShow the solution of ${name}? (y/N) `);
  const lines = createInterface({ input: process.stdin, terminal: false });
  const { value = "" } = (await lines[Symbol.asyncIterator]().next()) as { value?: string };
  lines.close();
  return /^y(es)?$/i.test(value.trim());
}
