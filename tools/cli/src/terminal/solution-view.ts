import type { Answers, Files } from "@redbar/workshop";
import { diffView } from "./diff-view.js";
import { fold, inert, paint, wrap } from "./text.js";

export const noAnswers = "This folder was made without the answers. Ask your instructor for the solution.";
export const spoilerWarning =
  "This exercise is not done, and the solution shows the answer. Your files stay as they are. Your steps will say that you opened it.";

/** Their version against the reference. */
export function solutionView(theirs: Files, answers: Answers, columns: number): string[] {
  if (answers.acceptance) return designsView(answers, columns);
  const { solution } = answers;
  const diff = diffView({ before: theirs, after: solution }, columns);
  if (diff.length === 0) return wrap("Your files are the same as the reference.", columns);
  const legend = `${paint.red("- yours")}   ${paint.green("+ the reference")}, which is one good answer among several`;
  return [...wrap(legend, columns), "", ...diff];
}

/** In an open exercise their classes are not ours, so a diff would say nothing. Each good design is shown whole. */
function designsView({ solution, alternatives }: Answers, columns: number): string[] {
  const design = (title: string, files: Files = {}): string[] => [
    ...wrap(paint.bold(paint.cyan(inert(title))), columns),
    ...designFiles(files).flatMap(([file, text]) => [
      "",
      ...fold(paint.bold(inert(file)), columns),
      ...inert(text.trimEnd())
        .split("\n")
        .flatMap((line) => fold(`  ${line}`, columns)),
    ]),
  ];
  return [
    ...design("Our design. Yours may differ in every class, and be as good.", solution),
    ...alternatives.flatMap(({ name, files }) => ["", ...design(`Another good design: ${name}`, files)]),
  ];
}

/** What is a design's own, from the edge inwards, and then the tests. */
export function designFiles(files: Files): [file: string, text: string][] {
  return Object.entries(files)
    .filter(([file]) => !file.startsWith("src/given/"))
    .sort(([one], [other]) => readingOrder(one) - readingOrder(other));
}

function readingOrder(file: string): number {
  return file === "src/index.ts" ? 0 : file.split("/").length + (file.startsWith("spec/") ? 100 : 0);
}
