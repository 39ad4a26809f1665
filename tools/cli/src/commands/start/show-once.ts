import path from "node:path";
import { type Entry, filesToEdit } from "@redbar/workshop";
import { type Participant, warnOfDamage } from "../../participant.js";
import { commandLine, shortestWayTo } from "../../terminal/directions.js";
import { markdownView } from "../../terminal/markdown-view.js";
import { summaryView } from "../../terminal/steps-view.js";
import { stageNewsView } from "../../terminal/stage-view.js";
import { paint, print, screen, wrap } from "../../terminal/text.js";
import { verdictView } from "../../terminal/verdict-view.js";
import { nextAfter, tally } from "./loop/exercise-order.js";

/** `start` for a script, a log or an output pane: what the first screen would say. */
export async function showOnce(participant: Participant, entry: Entry): Promise<void> {
  const { folder, workplace } = participant;
  const whole = await workplace.catalogue.load(entry);
  folder.progress.moveTo(entry);
  warnOfDamage(folder, "It is being rebuilt by checking your work.");
  const { verdict } = await participant.checkToOpenStage(whole, { advise: true });
  const [exercise, files] = [folder.asReached(whole), folder.read(entry)];
  for (const { entry: other, state } of participant.statuses())
    if (other.name !== entry.name && (state === "edited" || (state === "started" && folder.progress.damaged)))
      await participant.check(await workplace.catalogue.load(other), folder.read(other));

  const { columns } = screen();
  const statuses = participant.statuses();
  const next = nextAfter(entry, statuses);
  const news = stageNewsView(exercise, folder.stagesOf(exercise).newsFor(files), columns);
  const way = (file: string): string => shortestWayTo(path.join(folder.dirOf(entry), file));
  print([
    `${paint.bold(exercise.brief.title)}  (${entry.topic}, ${exercise.kind})  ${tally(statuses)}`,
    "",
    ...markdownView(exercise.brief.task, columns),
    "",
    `Read  ${way("README.md")}`,
    ...filesToEdit(exercise, files).map((file) => `Edit  ${way(file)}`),
    "",
    ...verdictView(verdict, { columns, rows: 30 }, way(".")),
    ...summaryView(folder.stepsOf(entry).read().history, columns),
    "",
    ...(news.length > 0 ? [...news, ""] : []),
    ...(verdict.done ? [...markdownView(exercise.answers?.debrief ?? "", columns), ""] : []),
    ...(verdict.done && next ? [`Next: ${commandLine(`start ${next.name}`)}`] : []),
    ...wrap(
      `There is no terminal here, so this was checked once. In one, \`${commandLine("start")}\` checks on each save.`,
      columns,
    ),
  ]);
}
