import { stageCount } from "@redbar/workshop";
import { type Content, type Markup, markup, prose } from "../../../../html/markup.js";
import { barOf, countsOf } from "../../loop/bar.js";
import { tally } from "../../loop/exercise-order.js";
import { checksStrip } from "../parts/checks.js";
import { button, keyCap } from "../parts/controls.js";
import type { Visit } from "../visit.js";

/** The keys are the terminal's, where it has the same view. */
const menu: [path: string, name: string, key: string][] = [
  ["/", "Work", "w"],
  ["/tests", "Tests", "c"],
  ["/design", "Design", "p"],
  ["/brief", "Brief", "b"],
  ["/lesson", "Lesson", "t"],
  ["/hints", "Hints", "h"],
  ["/solution", "Solution", "s"],
  ["/glossary", "Glossary", "?"],
];

const icon =
  "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E%3Crect y='2' width='8' height='4' rx='1' fill='%23d13434'/%3E%3C/svg%3E";

/** The whole document: the bar and the menu stay in sight above every view. */
export function layout(visit: Visit, path: string, content: Content): string {
  const { state, link } = visit;
  const { exercise, notice } = state;
  const light = barOf(state)?.light;
  const tabs = menu
    .filter(([to]) => to !== "/design" || exercise.stages)
    .map(
      ([to, name, key]) =>
        markup`<a href="${link(to)}" aria-keyshortcuts="${key}" ${to === path && markup`aria-current="page"`}>${name}${keyCap(key)}</a>`,
    );
  return markup`<!DOCTYPE html>
    <html lang="en">
    <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${light && `${light} · `}${exercise.name} · Redbar</title>
    <link rel="icon" href="${icon}">
    <link rel="stylesheet" href="${link("/page.css")}">
    <script defer src="${link("/page.js")}"></script>
    </head>
    <body data-exercise="${exercise.name}">
    <a class="skip" href="#view">Skip the menu</a>
    ${heading(visit)}
    <div class="top">${bar(visit)}<nav aria-label="Views">${tabs}</nav></div>
    <div role="status"><p class="notice stopped">Redbar has stopped. Start it again, and open the new address that it prints.</p>${notice && markup`<p class="notice">${notice}</p>`}</div>
    <main id="view">${content}</main>
    <div hidden>${state.run.isDone && button(link("/next"), "Next", { key: "n" })}<a href="${link("/")}" aria-keyshortcuts="Escape">Back</a></div>
    </body>
    </html>`.source;
}

function heading({ state: { exercise, statuses }, link }: Visit): Markup {
  const done = statuses.filter(({ state }) => state === "done").length;
  const kind = exercise.stage ? `stage ${exercise.stage} of ${stageCount(exercise)}` : exercise.kind;
  return markup`<header>
    <p><span class="brand">Redbar</span> <span class="soft">${exercise.topic} ›</span> <b>${exercise.name}</b> <span class="tag">${kind}</span></p>
    <a href="${link("/exercises")}" aria-keyshortcuts="l"><span class="meter" style="--part:${done / statuses.length}"></span>${tally(statuses)}<u>Exercises</u>${keyCap("l")}</a>
  </header>`;
}

function bar(visit: Visit): Markup {
  const { run } = visit.state;
  const waiting = run.isOver ? "Your tests could not run." : "Running your tests…";
  const { light = "…", next = waiting } = barOf(visit.state) ?? {};
  const report = run.report ?? run.before.report;
  return markup`<section class="bar ${light.toLowerCase()}" aria-label="The bar">
    <p role="status"><b class="light">${light}</b> <span>${prose(next.replace("with g.", "with g in the terminal."))}</span></p>
    <div><span>${report && countsOf(report)}</span>${checksStrip(visit)}</div>
  </section>`;
}
