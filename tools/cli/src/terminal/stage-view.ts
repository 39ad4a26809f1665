import {
  type Cost,
  type Costs,
  type Exercise,
  requestFile,
  requestOf,
  stageCount,
  type StageNews,
} from "@redbar/workshop";
import { markdownView } from "./markdown-view.js";
import { clip, paint, wrap } from "./text.js";

export const costNotice = "Refactoring before you began was free. Cost is never scored.";

export const costFigures: Record<keyof Cost, string> = {
  filesEdited: "files edited",
  linesEdited: "lines edited",
  filesAdded: "files added",
  testsRewritten: "tests rewritten",
};

/** `exercise` is at the stage that they have reached. */
export function stageNewsView(exercise: Exercise, news: StageNews | undefined, columns: number): string[] {
  if (!news) return [];
  return news.kind === "request" ? requestView(exercise, news.costs, columns) : costView(news.costs, columns);
}

/** What a change request cost, beside our design and the naive one. Empty for stage 1, which is no request. */
function costView({ stage, yours, ours, naive }: Costs, columns: number): string[] {
  const known = Object.entries({ yours, ours, naive }).filter((entry): entry is [string, Cost] => !!entry[1]);
  if (known.length === 0) return [];
  const row = (name: string, cells: (string | number)[]): string =>
    clip(name.padEnd(18) + cells.map((cell) => String(cell).padStart(7)).join(""), columns);
  return [
    paint.bold(
      row(
        `Cost of stage ${stage}`,
        known.map(([name]) => name),
      ),
    ),
    ...Object.entries(costFigures).map(([figure, name]) =>
      row(
        `  ${name}`,
        known.map(([, cost]) => cost[figure as keyof Cost]),
      ),
    ),
    ...wrap(paint.dim(costNotice), columns, "  "),
  ];
}

/** The end of one stage, and the request that opens the next. `exercise` is at that next stage. */
function requestView(exercise: Exercise, costsBefore: Costs, columns: number): string[] {
  const { stage = 1, answers } = exercise;
  const cost = costView(costsBefore, columns);
  const end = paint.bold(paint.green(`Stage ${stage - 1} of ${stageCount(exercise)} is ${answers ? "done" : "over"}.`));
  return [
    ...wrap(`${end} Here is a change request. It is also in ${paint.cyan(requestFile(stage))}.`, columns),
    ...(cost.length > 0 ? ["", ...cost] : []),
    "",
    ...markdownView(requestOf(exercise, stage), columns),
  ];
}
