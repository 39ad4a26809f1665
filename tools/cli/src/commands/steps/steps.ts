import { CannotRun, findWorkplace, type History, type Step, summaryOf } from "@redbar/workshop";
import { counted } from "../../counted.js";
import { exerciseNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { commandLine, shortestWayTo } from "../../terminal/directions.js";
import { handInNotice, inks, summaryLine } from "../../terminal/steps-view.js";
import { clip, inert, paint, print, printJson, screen, wrap } from "../../terminal/text.js";

export async function steps(name: string | undefined, { json }: { json?: boolean }): Promise<ExitStatus> {
  const workplace = await findWorkplace(process.cwd());
  const folder = workplace.existingFolder() ?? (await workplace.folder());
  const entry = exerciseNamed(workplace, name);
  const log = folder.stepsOf(entry);
  const { history, state } = log.read();
  const file = shortestWayTo(log.file);
  if (state === "newer") throw new CannotRun(`${file} was written by a newer Redbar. Use that Redbar to read it.`);
  if (state === "damaged") process.stderr.write(`Some lines of ${file} are damaged, and are left out.\n`);

  if (json)
    printJson({ schema: "redbar/steps/v1", exercise: entry.name, ...history, summary: summaryOf(history.steps) });
  else print([paint.bold(entry.name), "", ...historyView(history, screen().columns)]);
  return exitStatus.allIsWell;
}

function historyView(history: History, columns: number): string[] {
  const { steps, dropped, hints, solutionOpened } = history;
  const summary = [
    steps.length > 0
      ? summaryLine(history)
      : `There are no steps yet. Each save in \`${commandLine("start")}\` is one, and so is each check after a change.`,
    `${counted(hints, "hint")} taken. The solution was ${solutionOpened ? "opened early" : "not opened early"}.`,
    handInNotice,
  ];
  return [
    ...(dropped > 0 ? [paint.dim(`Dropped, to keep the file small: ${counted(dropped, "older step")}.`)] : []),
    ...steps.map((step) => clip(stepLine(step), columns)),
    ...(steps.length > 0 ? [""] : []),
    ...summary.flatMap((line) => wrap(line, columns)),
  ];
}

function stepLine({ kind, at, tests: [first = "", ...others] }: Step): string {
  const time = new Date(at).toLocaleString("en-GB", {
    day: "2-digit",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
    second: "2-digit",
  });
  const about = inert(first).replaceAll("\n", " ") + (others.length > 0 ? ` (and ${others.length} more)` : "");
  return `${paint.dim(time)}  ${inks[kind](kind.padEnd(10))} ${about}`.trimEnd();
}
