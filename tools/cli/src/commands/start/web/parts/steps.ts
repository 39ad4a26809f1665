import type { Step } from "@redbar/workshop";
import { counted } from "../../../../counted.js";
import { type Content, type Markup, markup } from "../../../../html/markup.js";
import { handInNotice, summaryLine } from "../../../../terminal/steps-view.js";
import type { Visit } from "../visit.js";
import { note, placeLink } from "./controls.js";
import { testsOf } from "./test-list.js";

const mostInStrip = 60;
const mostUnfolded = 5;

export function stepsPanel(visit: Visit): Markup {
  const { history } = visit.state;
  const rows = history.steps.map((step) => rowOf(visit, step)).reverse();
  const earlier = rows.slice(mostUnfolded);
  const strip = history.steps
    .slice(-mostInStrip)
    .map(({ kind }) => markup`<span class="${kind}" title="${kind}"></span>`);
  return markup`<section class="panel"><h2>Steps</h2>
    ${
      rows.length > 0 &&
      markup`<div class="rhythm" aria-hidden="true">${strip}</div>
        <p class="soft">${summaryLine(history)}</p>
        <ul class="rows steps">${rows.slice(0, mostUnfolded)}</ul>
        ${earlier.length > 0 && markup`<details id="earlier-steps"><summary>${counted(earlier.length, "earlier step")}</summary><ul class="rows steps">${earlier}</ul></details>`}`
    }
    ${note(rows.length > 0 ? handInNotice : `Each save is a step. ${handInNotice}`)}
  </section>`;
}

function rowOf(visit: Visit, { kind, at, tests: [title, ...others] }: Step): Content {
  const test = testsOf(visit).find(({ titles }) => titles.at(-1) === title);
  const time = new Date(at).toTimeString().slice(0, "00:00".length);
  return markup`<li><span class="step ${kind}">${kind}</span><span>${test ? placeLink(visit, test, title) : title}${others.length > 0 && ` and ${others.length} more`}</span><time class="soft" datetime="${at}">${time}</time></li>`;
}
