import { type Answers, type Files, isLastStage } from "@redbar/workshop";
import { type Content, type Markup, markup } from "../../../../html/markup.js";
import { designFiles, noAnswers, spoilerWarning } from "../../../../terminal/solution-view.js";
import { codeBlock, diffOf, fileBlock } from "../parts/code.js";
import { button, linkButton, note } from "../parts/controls.js";
import { markdown } from "../parts/markdown.js";
import type { View, Visit } from "../visit.js";

/** Their version against the reference, and the debrief. It asks first if the exercise is not done. */
export const solutionView: View = (visit) => {
  const { loop, state, link } = visit;
  const { exercise, run } = state;
  const { answers } = exercise;
  if (!answers) return note(noAnswers);
  const isDone = loop.participant.folder.progress.stateOf(exercise, run.files) === "done";
  if (!isDone && !visit.hasAskedForSolution)
    return question(visit, "Show the solution?", spoilerWarning, link("/solution"));
  return markup`<div class="narrow">
    ${answers.acceptance ? designs(answers) : difference(run.files, answers)}
    ${isLastStage(exercise) && markup`<section class="card">${markdown(answers.debrief, link)}</section>`}
  </div>`;
};

export function question({ link }: Visit, title: string, warning: string, action: string): Markup {
  return markup`<div class="narrow"><section class="card question"><h2>${title}</h2><p>${warning}</p><div class="links">
    ${linkButton(link("/"), "No, go back", { key: "n", isMain: true })}${button(action, "Yes, show it", { key: "y" })}
  </div></section></div>`;
}

function difference(theirs: Files, { solution }: Answers): Content {
  const diff = diffOf({ before: theirs, after: solution }, "good");
  if (diff.length === 0) return note("Your files are the same as the reference.");
  return [
    markup`<p class="legend"><span class="bad">- yours</span><span class="good">+ the reference</span>which is one good answer among several</p>`,
    diff,
  ];
}

/** In an open exercise their classes are not ours, so a diff would say nothing. Each good design is shown whole. */
function designs({ solution, alternatives }: Answers): Content {
  const design = (id: string, title: string, files: Files = {}): Markup =>
    markup`<details class="card" id="design-${id}"><summary>${title}</summary>${designFiles(files).map(([file, text]) => fileBlock(file, codeBlock(text)))}</details>`;
  return [
    note("Your design may differ from these in every class, and be as good."),
    design("ours", "Our design", solution),
    alternatives.map(({ name, files }) => design(name, `Another good design: ${name}`, files)),
  ];
}
