import { CannotRun, Checker, findWorkplace, type Verdict } from "@redbar/workshop";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { Participant } from "../../participant.js";
import { stageIn } from "../../stage-option.js";
import { shortestWayTo } from "../../terminal/directions.js";
import { paint, print, printJson, screen } from "../../terminal/text.js";
import { fullVerdictView, statusOf, verdictView } from "../../terminal/verdict-view.js";
import { type Checked, checkInFolder } from "./check-in-folder.js";
import { reportToGitHub } from "./github.js";
import { type Choice, workToCheck } from "./work-to-check.js";

export interface CheckFlags extends Choice {
  verbose?: boolean;
  quick?: boolean;
  json?: boolean;
  github?: boolean;
}

export async function check(name: string | undefined, flags: CheckFlags): Promise<ExitStatus> {
  if (flags.from !== undefined && flags.solution) throw new CannotRun("Give --from or --solution, not both.");
  if (flags.all && name !== undefined) throw new CannotRun("Give a name or --all, not both.");

  const stage = flags.stage === undefined ? undefined : stageIn(flags.stage);

  // Made first, so that its workers start while the exercise is read.
  const checker = new Checker();
  try {
    const workplace = await findWorkplace(process.cwd());
    const { work, isSingle } = await workToCheck(workplace, name, flags);
    const results: (Checked & { dir: string })[] = [];
    for (const each of work) {
      const { exercise, submission, folder } = await each();
      const advise = !flags.quick && (isSingle || flags.verbose);
      const checked = folder
        ? await checkInFolder(new Participant(workplace, folder, checker), exercise, { advise, stage })
        : await checker.check(exercise, submission, { advise, stage });
      results.push({ ...checked, dir: shortestWayTo(submission.dir) });
      if (!flags.json && !isSingle) print([`${exercise.name.padEnd(26)}${statusOf(checked.verdict)}`]);
    }

    const verdicts = results.map(({ verdict }) => verdict);
    const done = verdicts.filter((verdict) => verdict.done).length;
    if (flags.json)
      printJson(
        isSingle ? verdicts[0] : { schema: "redbar/checks/v1", done: done === verdicts.length, exercises: verdicts },
      );
    else {
      const unfinished = results.filter(({ verdict }) => fallsShort(verdict));
      const shown = isSingle || flags.verbose ? results : unfinished.slice(0, 1);
      const { columns, rows } = screen();
      for (const { verdict, dir, news = [], isRequestNew } of shown) {
        const view = (flags.verbose ? fullVerdictView : verdictView)(
          verdict,
          { columns, rows: Math.max(rows, 24) - 1 },
          dir,
        );
        print([
          ...(isSingle ? [] : [""]),
          ...(isRequestNew && !flags.verbose ? view.slice(0, 1) : view),
          ...(news.length > 0 ? ["", ...news] : []),
        ]);
      }
      if (!isSingle) print(["", paint.bold(`${done} of ${verdicts.length} done`)]);
    }
    if (flags.github) reportToGitHub(results, flags.json ? process.stderr : process.stdout);
    return verdicts.some(fallsShort) ? exitStatus.fallsShort : exitStatus.allIsWell;
  } finally {
    await checker.close();
  }
}

/** Without the answers no exercise can be done, and nothing falls short unless a check fails. */
function fallsShort({ checks }: Verdict): boolean {
  return checks.some(({ status }) => status === "failed");
}
