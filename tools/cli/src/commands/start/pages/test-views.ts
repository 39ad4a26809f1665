import { type ComparedTest, type Files, isFailing } from "@redbar/workshop";
import { differenceView } from "../../../terminal/difference-view.js";
import { placeOf } from "../../../terminal/finding-view.js";
import { clip, fold, inert, paint, type Screen, wrap } from "../../../terminal/text.js";
import type { Prompt } from "../loop/loop-state.js";
import { label } from "./task-view.js";

const leastPrinted = 4;
const indent = " ".repeat(6);

const oneLine = (text: string): string => inert(text).replaceAll("\n", " ");

/** Its name, its line, and what was expected beside what was received, within `rows`. */
export function failingTestView(
  { titles, file, line, failure, output }: ComparedTest,
  files: Files,
  room: Screen,
): string[] {
  const { columns } = room;
  const { places = [], symptom, detail = "" } = failure ?? {};
  const inSpec = places.find((place) => place.file === file) ?? { file, line };
  const thrownAt = places[0]?.file === file ? undefined : places[0];
  const where = placeOf(inSpec) + (thrownAt ? `, at ${placeOf(thrownAt)}` : "");
  const code = files[file]?.split("\n")[(inSpec.line ?? 0) - 1]?.trim();
  const head = [
    ...wrap(paint.bold(oneLine(titles.join(" › "))), columns, label("Test")).slice(0, 2),
    clip(indent + paint.cyan(where), columns),
    ...(code && room.rows > 8 ? [clip(indent + paint.dim(oneLine(code)), columns)] : []),
    ...(symptom ? wrap(`It ${symptom}.`, columns, indent) : []),
  ];
  const rows = room.rows - head.length - (output ? leastPrinted : 0);
  return [...head, ...differenceView(detail, { columns: columns - 6, rows }).map((each) => indent + each)];
}

export function otherFailuresView([next, ...others]: readonly ComparedTest[], columns: number): string[] {
  if (!next) return [];
  const count = others.length > 0 ? `${others.length + 1} more tests fail, such as` : "1 more test fails:";
  return [clip(label("Also") + paint.dim(`${count} "${oneLine(next.titles.at(-1) ?? "")}"`), columns)];
}

/** What the tests printed, passing or not, within `rows`. Those that they are working on come first. */
export function outputView(tests: readonly ComparedTest[], { columns, rows }: Screen): string[] {
  const interest = (test: ComparedTest): number => (isFailing(test) ? 2 : test.change || test.wasFailing ? 1 : 0);
  const lines = tests
    .toSorted((one, other) => interest(other) - interest(one))
    .flatMap(({ titles, output }) => {
      if (!output) return [];
      const printed = inert(output)
        .trimEnd()
        .split("\n")
        .flatMap((line) => fold(line, columns - 6));
      return [clip(paint.dim(`"${oneLine(titles.at(-1) ?? "")}" printed:`), columns - 6), ...printed];
    });
  const room = Math.max(leastPrinted, rows);
  const shown =
    lines.length > room ? [...lines.slice(0, room - 1), paint.dim(`… ${lines.length - room + 1} more lines`)] : lines;
  return shown.map((line, row) => label(row === 0 ? "Log" : "") + line);
}

/** Of a frame of their code, the marked line is enough. */
export function promptView(prompt: Prompt, columns: number): string[] {
  const { message, remedy, detail = "", code, test } = prompt;
  const marked = /^> +\d+ \| *(.*)/m.exec(detail)?.[1];
  const place = [paint.cyan(placeOf(prompt)), marked && oneLine(marked), code && paint.dim(`[${code}]`)];
  const isTestNamed = !test || message.includes(test.split(" › ").at(-1) ?? "");
  const evidence = marked === undefined ? differenceView(detail, { columns: columns - 6, rows: 6 }) : [];
  return [
    ...wrap(inert(message), columns, label(prompt.label)),
    ...(isTestNamed ? [] : wrap(inert(`Test: ${test}`), columns, indent)),
    ...(prompt.file ? [clip(indent + place.filter(Boolean).join("  "), columns)] : []),
    ...evidence.map((line) => indent + line),
    ...(remedy ? wrap(paint.dim(inert(remedy)), columns, indent) : []),
  ];
}
