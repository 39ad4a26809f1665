import { CannotRun, findWorkplace } from "@redbar/workshop";
import { exerciseNamed } from "../../current-exercise.js";
import { type ExitStatus, exitStatus } from "../../exit-status.js";
import { lessonText } from "../../terminal/lesson-text.js";
import { markdownView } from "../../terminal/markdown-view.js";
import { print, screen } from "../../terminal/text.js";

export async function lesson(name: string | undefined): Promise<ExitStatus> {
  const workplace = await findWorkplace(process.cwd());
  const { topic } = exerciseNamed(workplace, name);
  const text = await lessonText(workplace.catalogue, topic);
  if (!text) throw new CannotRun(`The topic ${topic} has no lesson. Its author can write packages/${topic}/README.md.`);
  print(markdownView(text, screen().columns));
  return exitStatus.allIsWell;
}
