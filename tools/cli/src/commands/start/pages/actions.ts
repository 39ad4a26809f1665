import { type Judgement, missedBreakages, requestOf } from "@redbar/workshop";
import { lessonText } from "../../../terminal/lesson-text.js";
import { markdownView } from "../../../terminal/markdown-view.js";
import { noAnswers, spoilerWarning } from "../../../terminal/solution-view.js";
import { missedDiffSpoils, missedDiffWarning } from "../loop/spoilers.js";
import { hintPage } from "./hint-page.js";
import { listPage } from "./list-page.js";
import { missedPage } from "./missed-page.js";
import type { Action, Controls, Page } from "./page.js";
import { questionPage } from "./question-page.js";
import { solutionPage } from "./solution-page.js";
import { textPage } from "./text-page.js";
import { workPage } from "./work-page.js";

const back: Action = (view) => view.show(workPage);

const hint: Action = onceJudged((view, { verdict }) => {
  const { hints } = view.loop;
  if (verdict.done || !hints) return view.loop.say("This exercise is done, so there are no more hints.");
  view.show(hintPage(hints));
});

const diff: Action = onceJudged((view, judgement) => {
  const { exercise } = view.loop.state;
  const missed = missedBreakages(exercise, judgement);
  if (missed.length === 0)
    return view.loop.say(
      exercise.answers ? "The checks name no missed fault, so there is no diff to show." : noAnswers,
    );
  if (!missedDiffSpoils(view.loop.state)) return view.show(missedPage(missed));
  view.show(questionPage("Show the reference code?", missedDiffWarning, spoiling(missedPage(missed))));
});

/** The newest change request comes first. */
const brief: Action = (view) => {
  const { exercise } = view.loop.state;
  const parts = Array.from({ length: exercise.stage ?? 1 }, (_, index) => requestOf(exercise, index + 1));
  view.show(reading("Brief", parts.reverse().join("\n\n")));
};

const topic: Action = async (view) => {
  const { participant, state } = view.loop;
  view.show(reading("Lesson", await lessonText(participant.workplace.catalogue, state.exercise.topic)));
};

const list: Action = (view) => {
  view.loop.refreshStatuses();
  view.show(listPage(view.loop.state.statuses, view.loop.state.exercise));
};

const solution: Action = (view) => {
  const { exercise, run } = view.loop.state;
  if (!exercise.answers) return view.loop.say(noAnswers);
  const page = solutionPage(exercise.answers);
  if (view.loop.participant.folder.progress.stateOf(exercise, run.files) === "done") return view.show(page);
  view.show(questionPage("Show the solution?", spoilerWarning, spoiling(page)));
};

const reset: Action = (view) => {
  const promise = "The starter comes back. Your work is saved first, new files too, and u brings it back.";
  view.show(questionPage(`Reset ${view.loop.state.exercise.name}?`, promise, ({ loop }) => loop.reset()));
};

const restore: Action = (view) => {
  if (view.loop.participant.folder.savedWork(view.loop.state.exercise).length === 0)
    return view.loop.say("There is nothing to restore. Work is saved when x or g replaces it.");
  const promise = "Any work that is there now is saved first.";
  view.show(questionPage("Restore your saved work?", promise, ({ loop }) => loop.restore()));
};

export const actions: Readonly<Record<string, Action>> = {
  h: hint,
  b: brief,
  t: topic,
  l: list,
  n: ({ loop }) => loop.openNext(),
  r: (view) => (back(view), view.loop.checkAgain()),
  g: (view) => (back(view), view.loop.backToLastGreen()),
  d: diff,
  s: solution,
  w: (view) => view.servePage(),
  x: reset,
  u: restore,
  escape: back,
  backspace: back,
  return: back,
};

function reading(title: string, markdown: string | undefined): Page {
  return textPage(title, (columns) => markdownView(markdown || "There is nothing to read here.", columns));
}

/** Shows a page that gives the answer away, which the history notes. */
function spoiling(page: Page): Action {
  return (view) => (view.show(page), view.loop.noteSolution());
}

/** Hints and diffs are about the files as they are now, so they wait for a run that is under way. */
function onceJudged(act: (view: Controls, judgement: Judgement) => void): Action {
  const action: Action = (view) => {
    const { judgement, isOver } = view.loop.state.run;
    if (!isOver) return view.show({ ...textPage("One moment", () => ["Waiting for the checks…"]), afterRun: action });
    view.show(workPage);
    if (judgement) act(view, judgement);
  };
  return action;
}
