import { filesToEdit } from "@redbar/workshop";
import { shortestWayTo } from "../../../terminal/directions.js";
import { markdownView } from "../../../terminal/markdown-view.js";
import { clip, inert, paint, type Screen, wrap } from "../../../terminal/text.js";
import type { LoopState } from "../loop/loop-state.js";

export function label(word: string): string {
  return paint.bold(word.padEnd(6));
}

/** Before the first save: the task, as much of it as fits, and where the work is. */
export function taskView(state: LoopState, { columns, rows }: Screen): string[] {
  const { exercise, statuses } = state;
  const isNewTopic = statuses.every(({ entry, state }) => entry.topic !== exercise.topic || state === "untouched");
  const aside = (word: string, text: string): string[] => wrap(paint.dim(text), columns, label(word));
  const welcome = isNewTopic
    ? aside("New", "t shows the lesson of this topic, and b has the story and the rules.")
    : [];
  const places = [
    ...whatToEdit(state, columns),
    ...wrap(folderOf(state), columns, label("In")),
    ...aside("Steps", "steps.jsonl there records each step. You hand it in. It is never scored."),
  ];
  const lines = markdownView(exercise.brief.task, columns - 6).filter(Boolean);
  const room = Math.max(2, rows - welcome.length - places.length);
  const shown = lines.length > room ? [...lines.slice(0, room - 1), paint.dim("… b shows the whole task")] : lines;
  return [...welcome, ...shown.map((line, row) => label(row === 0 ? "Task" : "") + line), ...places];
}

/** After the first save. */
export function foldedTaskView(state: LoopState, columns: number): string[] {
  return [clip(`${label("In")}${folderOf(state)}  ${paint.dim("b shows the task")}`, columns)];
}

function folderOf({ dir }: LoopState): string {
  return paint.cyan(`${shortestWayTo(dir) || "."}/`);
}

function whatToEdit({ exercise, run }: LoopState, columns: number): string[] {
  const files = filesToEdit(exercise, run.files).map((file) => inert(file).replaceAll("\n", " "));
  const listed = (count: number): string[] => {
    const others = count < files.length ? ` and ${files.length - count} more` : "";
    return wrap(paint.cyan(files.slice(0, count).join(", ")) + others, columns, label("Edit"));
  };
  let count = Math.min(files.length, 12);
  while (count > 1 && listed(count).length > 2) count--;
  return count > 0 ? listed(count) : [];
}
