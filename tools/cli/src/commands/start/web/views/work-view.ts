import { type ComparedTest, filesToEdit, isLastStage, requestOf, stageCount, type TestReport } from "@redbar/workshop";
import { counted } from "../../../../counted.js";
import { type Content, markup } from "../../../../html/markup.js";
import { failingTests } from "../../loop/bar.js";
import { nextAfter } from "../../loop/exercise-order.js";
import { isUntouched } from "../../loop/loop-state.js";
import { adviceOf, isAboutOwnCode, openFindings, promptsOnFailure, promptsOnGreen } from "../../loop/prompts.js";
import { newsOfStep } from "../../loop/step-news.js";
import { checksPanel } from "../parts/checks.js";
import { button, linkButton, note, placeLink } from "../parts/controls.js";
import { expectedAndActual } from "../parts/conversations.js";
import { costTable } from "../parts/costs.js";
import { failureOf, findingCard, logOf } from "../parts/findings.js";
import { markdown } from "../parts/markdown.js";
import { stepsPanel } from "../parts/steps.js";
import { testAddress, testList, testMark } from "../parts/test-list.js";
import type { View, Visit } from "../visit.js";

const mostFolded = 100;

/** Where the day is spent: the one thing to do now, beside the checks, the tests and the steps. */
export const workView: View = async (visit) => {
  const { run, stageNews } = visit.state;
  return markup`<div class="columns">
    <div>${!run.isDone && stageNews?.kind !== "request" && task(visit)}<div id="now">${await whatToDo(visit)}</div></div>
    <aside>${checksPanel(visit)}${testList(visit)}${stepsPanel(visit)}</aside>
  </div>`;
};

async function whatToDo(visit: Visit): Promise<Content> {
  const { run, stageNews } = visit.state;
  if (run.error !== undefined)
    return findingCard(visit, {
      message: `The checks could not run. ${run.error}`,
      remedy: "Save or press r to try again.",
    });
  if (run.isDone) return whenDone(visit);
  const report = run.report ?? run.before.report;
  if (!report) return note("Running your tests…");
  const [test] = failingTests(report);
  const content =
    report.problems.length > 0
      ? whenNothingRuns(visit, report)
      : test
        ? await whenFailing(visit, report, test)
        : stageNews?.kind === "request"
          ? whenRequested(visit)
          : whenGreen(visit, report);
  return markup`<div class="${!run.report && "stale"}">${content}</div>`;
}

/** It folds away after their first save. */
function task(visit: Visit): Content {
  const { state, link } = visit;
  const { exercise, run, statuses } = state;
  const isNew = isUntouched(state);
  const isNewTopic = statuses.every(({ entry, state }) => entry.topic !== exercise.topic || state === "untouched");
  const rules = exercise.brief.rules.map(({ number, text }) => `${number}. ${text}`).join("\n");
  return markup`<details class="card task" id="task-${exercise.name}-${isNew ? "new" : "begun"}" ${isNew && "open"}>
    <summary>Task: ${exercise.brief.title}</summary>
    ${markdown(isNew ? exercise.brief.task : `${exercise.brief.task}\n\n#### Rules\n\n${rules}`, link)}
    <div class="links"><span class="soft">Edit</span>${filesToEdit(exercise, run.files).map((file) => placeLink(visit, { file }))}</div>
    ${isNew && markup`<div class="links">${isNewTopic && linkButton(link("/lesson"), "Start with the lesson", { key: "t", isMain: true })}${linkButton(link("/brief"), "Read the story and the rules", { key: "b" })}</div>`}
  </details>`;
}

function whenNothingRuns(visit: Visit, { problems }: TestReport): Content {
  const cards = problems.map((problem) => findingCard(visit, { ...problem, label: "Fix" }));
  return [cards[0], folded("later", "After that", cards.slice(1))];
}

async function whenFailing(visit: Visit, report: TestReport, test: ComparedTest): Promise<Content> {
  const { state, diagrams } = visit;
  // The conversation is recorded once the checks are over, so that they never wait for it.
  const conversation =
    state.run.isOver && test.state !== "amber" ? await diagrams.conversationOf(test, report) : undefined;
  const others = failingTests(report).length - 1;
  return [
    markup`<section class="card failing ${test.state}">
      <h2>${testMark(test)}<a href="${testAddress(visit, test)}">${test.titles.join(" › ")}</a></h2>
      ${failureOf(visit, test, conversation && expectedAndActual(conversation))}
    </section>`,
    promptsOnFailure(state, report, test).map((prompt) => findingCard(visit, prompt)),
    logOf(report.tests),
    others > 0 && note(`${counted(others, "more test")} ${others === 1 ? "fails" : "fail"}.`),
  ];
}

function whenGreen(visit: Visit, report: TestReport): Content {
  const { state, link } = visit;
  const [first, ...rest] = report.hasOnly ? [] : openFindings(state);
  // The rules come one at a time, and the brief lists them all.
  const later = rest
    .filter(({ check }) => check !== "behaves")
    .map(({ check, finding }) => findingCard(visit, finding, check));
  const smells = adviceOf(state).filter((finding) => !isAboutOwnCode(finding));
  const mayMoveOn = !state.exercise.answers && state.run.isOver && !first;
  return [
    promptsOnGreen(state, report).map((prompt) =>
      findingCard(visit, prompt, prompt.label === "Next" ? first?.check : undefined),
    ),
    mayMoveOn &&
      button(link("/next"), isLastStage(state.exercise) ? "Next exercise" : "Next change request", { key: "n" }),
    logOf(report.tests),
    folded("later", "After that", later),
    folded(
      "advice",
      "Advice, which blocks nothing",
      smells.map((finding) => findingCard(visit, finding)),
    ),
  ];
}

function whenRequested({ state: { exercise, stageNews }, link }: Visit): Content {
  const { stage = 1, answers } = exercise;
  return [
    markup`<section class="card done"><h2>Stage ${stage - 1} of ${stageCount(exercise)} is ${answers ? "done" : "over"}</h2><p>Here is a change request.</p></section>`,
    stageNews && costTable(stageNews.costs),
    markup`<section class="card">${markdown(requestOf(exercise, stage), link)}</section>`,
  ];
}

function whenDone(visit: Visit): Content {
  const { state, link } = visit;
  const { exercise, statuses, run, stageNews } = state;
  const next = nextAfter(exercise, statuses);
  return [
    markup`<section class="card done"><h2>Done: all six checks pass</h2><div class="links">
      ${next ? button(link("/next"), `Next: ${next.name}`, { key: "n", isMain: true }) : "That was the last exercise."}
      ${linkButton(link("/solution"), "Compare with the reference", { key: "s" })}
    </div></section>`,
    (run.report ? newsOfStep(state, run.report) : []).map((prompt) =>
      findingCard(visit, { ...prompt, remedy: undefined }),
    ),
    stageNews && costTable(stageNews.costs),
    markup`<section class="card">${markdown(exercise.answers?.debrief ?? "", link)}</section>`,
    run.report && logOf(run.report.tests),
    folded(
      "advice",
      "Advice, which blocks nothing",
      adviceOf(state).map((finding) => findingCard(visit, finding)),
    ),
  ];
}

function folded(id: string, title: string, cards: readonly Content[]): Content {
  return (
    cards.length > 0 &&
    markup`<details id="${id}"><summary>${title} (${cards.length})</summary>${cards.slice(0, mostFolded)}</details>`
  );
}
