import { Checker, findWorkplace, type Hints, type TestReport } from "@redbar/workshop";
import { Participant, warnOfDamage } from "../../participant.js";
import { exerciseNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { commandLine } from "../../terminal/directions.js";
import { hintView } from "../../terminal/hint-view.js";
import { paint, print, screen } from "../../terminal/text.js";
import { statusOf } from "../../terminal/verdict-view.js";

export async function hint(name: string | undefined, flags: { taken?: boolean }): Promise<ExitStatus> {
  const checker = new Checker();
  try {
    const workplace = await findWorkplace(process.cwd());
    const folder = await workplace.folder();
    const exercise = await workplace.catalogue.load(exerciseNamed(workplace, name));
    const participant = new Participant(workplace, folder, checker);
    let tests: TestReport | undefined;
    const judgement = await participant.checkToOpenStage(exercise, { onReport: (report) => (tests = report) });
    warnOfDamage(folder);
    print([
      `${paint.bold(exercise.name)}  ${statusOf(judgement.verdict)}`,
      "",
      ...(judgement.verdict.done
        ? [`There are no more hints. For the debrief: ${commandLine(`solution ${exercise.name}`)}`]
        : hintLines(participant.hints(exercise, judgement, tests), exercise.name, flags)),
    ]);
    return exitStatus.allIsWell;
  } finally {
    await checker.close();
  }
}

function hintLines(hints: Hints, name: string, flags: { taken?: boolean }): string[] {
  const newest = flags.taken ? undefined : hints.take();
  const { taken, left } = hints;
  return [
    ...taken.flatMap((each, at) =>
      newest && each !== newest ? [] : [...hintView(each, at + 1, taken.length + left, screen().columns), ""],
    ),
    left > 0 ? `For the next hint: ${commandLine(`hint ${name}`)}` : "That was the last hint.",
  ];
}
