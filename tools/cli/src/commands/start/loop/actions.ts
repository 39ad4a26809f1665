import { type Entry, Hints, type Judgement, missedBreakages } from "@redbar/workshop";
import type { Desk, Standing } from "../../../desk.js";
import { shortestWayTo } from "../../../terminal/directions.js";
import { markdownView } from "../../../terminal/markdown-view.js";
import { noAnswers, spoilerWarning } from "../../../terminal/solution-view.js";
import { hintPage } from "../pages/hint-page.js";
import { listPage } from "../pages/list-page.js";
import { missedPage } from "../pages/missed-page.js";
import type { Page } from "../pages/page.js";
import { questionPage } from "../pages/question-page.js";
import { solutionPage } from "../pages/solution-page.js";
import { textPage } from "../pages/text-page.js";
import { workPage } from "../pages/work-page.js";
import { nextAfter } from "./course.js";
import type { Sitting } from "./sitting.js";

/** What a key may do to the loop. */
export interface Stage {
  readonly desk: Desk;
  readonly sitting: Sitting;
  readonly standings: readonly Standing[];
  open(entry: Entry): Promise<void>;
  show(page: Page): void;
  /** Stays until the next key or save. */
  say(notice: string): void;
  /** Reads every exercise's standing again. */
  takeStock(): void;
}

export type Action = (stage: Stage) => void | Promise<void>;

const back: Action = (stage) => stage.show(workPage);

const hint: Action = onceJudged((stage, judgement) => {
  if (judgement.verdict.done) return stage.say("This exercise is done, so there is nothing to hint at.");
  stage.show(hintPage(new Hints(stage.sitting.exercise, judgement, stage.desk.folder.progress)));
});

const diff: Action = onceJudged((stage, judgement) => {
  const { exercise } = stage.sitting;
  const missed = missedBreakages(exercise, judgement);
  if (missed.length > 0) return stage.show(missedPage(missed));
  stage.say(exercise.answers ? "The verdict names no missed fault, so there is no diff to show." : noAnswers);
});

const brief: Action = (stage) => stage.show(reading("Brief", stage.sitting.exercise.starter["README.md"]));

const topic: Action = (stage) => {
  const { topics } = stage.desk.workplace.catalogue;
  stage.show(reading("Topic", topics.find(({ name }) => name === stage.sitting.exercise.topic)?.introduction));
};

const list: Action = (stage) => {
  stage.takeStock();
  stage.show(listPage(stage.standings, stage.sitting.exercise));
};

const next: Action = (stage) => {
  const entry = nextAfter(stage.sitting.exercise, stage.standings);
  return entry ? stage.open(entry) : stage.say("Every other exercise is done. Press l to open any of them.");
};

const runAgain: Action = (stage) => {
  stage.show(workPage);
  stage.sitting.check({ evenIfSame: true });
};

const solution: Action = (stage) => {
  const { exercise, round } = stage.sitting;
  const { answers } = exercise;
  if (!answers) return stage.say(noAnswers);
  const reveal: Action = () => stage.show(solutionPage(answers));
  if (stage.desk.folder.progress.stateOf(exercise, round.files) === "done") return reveal(stage);
  stage.show(questionPage("Show the solution?", spoilerWarning, reveal));
};

const reset: Action = (stage) => {
  const { exercise } = stage.sitting;
  const promise = "The starter comes back. Your work is saved first, new files too, and u brings it back.";
  stage.show(
    questionPage(`Reset ${exercise.name}?`, promise, () => {
      const saved = stage.desk.folder.reset(exercise);
      runAgain(stage);
      stage.say(
        saved
          ? `Reset. Press u to restore your work from ${shortestWayTo(saved.dir)}`
          : "Reset. There was no work to save.",
      );
    }),
  );
};

const restore: Action = (stage) => {
  const { exercise } = stage.sitting;
  const { folder } = stage.desk;
  if (folder.savedWork(exercise).length === 0)
    return stage.say("There is nothing to restore: no reset has saved work here.");
  stage.show(
    questionPage("Restore your saved work?", "Any work that is there now is saved first.", () => {
      const { saved } = folder.restore(exercise);
      runAgain(stage);
      stage.say(`Your work is restored.${saved ? " Press u again for what it replaced." : ""}`);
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

/** Hints and diffs are about the files as they are now, so they wait for a round that is under way. */
function onceJudged(act: (stage: Stage, judgement: Judgement) => void): Action {
  const action: Action = (stage) => {
    const { judgement, isOver } = stage.sitting.round;
    if (!isOver)
      return stage.show({ ...textPage("One moment", () => ["Waiting for the checks…"]), afterRound: action });
    stage.show(workPage);
    if (judgement) act(stage, judgement);
  };
  return action;
}
