import path from "node:path";
import { findWorkplace } from "@redbar/workshop";
import { withRedbarsExercises } from "@redbar/workshop/distribution";
import { findIsolation, review, type Reviewed } from "@redbar/workshop/grading";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { mutationPage } from "../../html/mutation-page.js";
import { codePage, reportPage } from "../../html/report/report-page.js";
import { standardReport } from "../../html/report/standard-report.js";
import type { SafetyFlags } from "../../instructor/options.js";
import { OutFolder } from "../../instructor/out-folder.js";
import { announceIsolation, untilInterrupted } from "../../instructor/safety.js";
import { oneLine } from "../../instructor/summary-view.js";
import { paint, print } from "../../terminal/text.js";

export interface ReportFlags extends SafetyFlags {
  out: string;
  from?: string;
}

export async function report(names: string[], flags: ReportFlags): Promise<ExitStatus> {
  const { from } = flags;
  const out = new OutFolder(flags.out);
  const workshop = withRedbarsExercises(await findWorkplace(process.cwd()));
  // The solutions are the instructor's own code.
  const isolation = findIsolation(from === undefined ? "off" : flags.isolation);
  if (from !== undefined) announceIsolation(isolation);

  const onExercise = (each: Reviewed): void => print([`${each.exercise.name.padEnd(26)}${figuresOf(each)}`]);
  const reviewed = await untilInterrupted("Stopped. No report was written.", (signal) =>
    review(workshop, { names, from, isolation, signal, onExercise, secondsPerExercise: flags.timeout }),
  );

  const title = from === undefined ? "The solutions" : `The work of ${path.basename(path.resolve(from))}`;
  out.write(
    "index.html",
    reportPage(title, reviewed, from === undefined || isolation.isolated ? undefined : isolation.why),
  );
  out.write(codePage, mutationPage(standardReport(reviewed), title));
  print(["", `Open ${oneLine(out.pathOf("index.html"))}. It shows the answers.`]);
  return exitStatus.allIsWell;
}

function figuresOf(each: Reviewed): string {
  if (!("judgement" in each)) return paint.red(oneLine(each.reason));
  const { faults, mutants } = each.judgement.verdict;
  if (each.exercise.stages) return `${mutants.killed} of ${mutants.total} proven mutants`;
  return `${faults.caught} of ${faults.total} faults, ${mutants.killed} of ${mutants.total} mutants`;
}
