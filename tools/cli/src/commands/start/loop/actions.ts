import { Hints, type Judgement, missedBreakages } from "@redbar/workshop";
import { shortestWayTo } from "../../../terminal/directions.js";
import { markdownView } from "../../../terminal/markdown-view.js";
import { noAnswers, spoilerWarning } from "../../../terminal/solution-view.js";
import { hintPage } from "../pages/hint-page.js";
import { listPage } from "../pages/list-page.js";
import { missedPage } from "../pages/missed-page.js";
import type { Action, Controls, Page } from "../pages/page.js";
import { questionPage } from "../pages/question-page.js";
import { solutionPage } from "../pages/solution-page.js";
import { textPage } from "../pages/text-page.js";
import { workPage } from "../pages/work-page.js";
import { nextAfter } from "./exercise-order.js";

const back: Action = (loop) => loop.show(workPage);

const hint: Action = onceJudged((loop, judgement) => {
  if (judgement.verdict.done) return loop.say("This exercise is done, so there is nothing to hint at.");
  loop.show(hintPage(new Hints(loop.watched.exercise, judgement, loop.participant.folder.progress)));
});

const diff: Action = onceJudged((loop, judgement) => {
  const { exercise } = loop.watched;
  const missed = missedBreakages(exercise, judgement);
  if (missed.length > 0) return loop.show(missedPage(missed));
  loop.say(exercise.answers ? "The verdict names no missed fault, so there is no diff to show." : noAnswers);
});

const brief: Action = (loop) => loop.show(reading("Brief", loop.watched.exercise.starter["README.md"]));

const topic: Action = (loop) => {
  const { topics } = loop.participant.workplace.catalogue;
  loop.show(reading("Topic", topics.find(({ name }) => name === loop.watched.exercise.topic)?.introduction));
};

const list: Action = (loop) => {
  loop.refreshStatuses();
  loop.show(listPage(loop.statuses, loop.watched.exercise));
};

const next: Action = (loop) => {
  const entry = nextAfter(loop.watched.exercise, loop.statuses);
  return entry ? loop.open(entry) : loop.say("Every other exercise is done. Press l to open any of them.");
};

const runAgain: Action = (loop) => {
  loop.show(workPage);
  loop.watched.check({ evenIfSame: true });
};

const solution: Action = (loop) => {
  const { exercise, run } = loop.watched;
  const { answers } = exercise;
  if (!answers) return loop.say(noAnswers);
  const reveal: Action = () => loop.show(solutionPage(answers));
  if (loop.participant.folder.progress.stateOf(exercise, run.files) === "done") return reveal(loop);
  loop.show(questionPage("Show the solution?", spoilerWarning, reveal));
};

const reset: Action = (loop) => {
  const { exercise } = loop.watched;
  const promise = "The starter comes back. Your work is saved first, new files too, and u brings it back.";
  loop.show(
    questionPage(`Reset ${exercise.name}?`, promise, () => {
      const saved = loop.participant.folder.reset(exercise);
      runAgain(loop);
      loop.say(
        saved
          ? `Reset. Press u to restore your work from ${shortestWayTo(saved.dir)}`
          : "Reset. There was no work to save.",
      );
    }),
  );
};

const restore: Action = (loop) => {
  const { exercise } = loop.watched;
  const { folder } = loop.participant;
  if (folder.savedWork(exercise).length === 0)
    return loop.say("There is nothing to restore: no reset has saved work here.");
  loop.show(
    questionPage("Restore your saved work?", "Any work that is there now is saved first.", () => {
      const { saved } = folder.restore(exercise);
      runAgain(loop);
      loop.say(`Your work is restored.${saved ? " Press u again for what it replaced." : ""}`);
    }),
  );
};

export const actions: Readonly<Record<string, Action>> = {
  h: hint,
  b: brief,
  t: topic,
  l: list,
  n: next,
  r: runAgain,
  d: diff,
  s: solution,
  x: reset,
  u: restore,
  escape: back,
  backspace: back,
  return: back,
};

function reading(title: string, markdown: string | undefined): Page {
  return textPage(title, (columns) => markdownView(markdown || "There is nothing to read here.", columns));
}

/** Hints and diffs are about the files as they are now, so they wait for a run that is under way. */
function onceJudged(act: (loop: Controls, judgement: Judgement) => void): Action {
  const action: Action = (loop) => {
    const { judgement, isOver } = loop.watched.run;
    if (!isOver) return loop.show({ ...textPage("One moment", () => ["Waiting for the checks…"]), afterRun: action });
    loop.show(workPage);
    if (judgement) act(loop, judgement);
  };
  return action;
}
