import { type Grades, type Participant, type Result, timesInRed } from "@redbar/workshop/grading";
import { type Content, type Markup, markup } from "../markup.js";
import { bar } from "../page.js";

type SelfReported = NonNullable<Result["selfReported"]>;

/** Each has a sign of its own as well as a colour. */
const signs: Record<SelfReported["steps"][number], [sign: string, meaning: string]> = {
  listed: ["·", "listed a test"],
  amber: ["!", "failed for the wrong reason"],
  red: ["✗", "red"],
  green: ["✓", "green"],
  refactor: ["~", "refactored"],
  "never-red": ["+", "new test, never red"],
  broken: ["↓", "broke a test"],
};

export function stepsView(grades: Grades): Content {
  const times = timesInRed(grades);
  if (times.length === 0) return false;
  const longest = times[0]?.medianSeconds ?? 0;
  const people = grades.participants.toSorted((one, other) => one.name.localeCompare(other.name, "en"));
  return markup`<section aria-labelledby="steps">
    <h2 id="steps">How they worked</h2>
    <p class="soft">Self-reported, and outside the score: each person's own loop wrote this history, and anyone can edit theirs.</p>
    <div class="card scroll"><table class="list">
      <thead><tr><th scope="col">Where the room spent longest in red</th><th scope="col">Longest time in red, median</th>
        <th scope="col">Histories</th><th scope="col">Hints</th><th scope="col">Solutions opened</th></tr></thead>
      <tbody>${times.map(
        ({ assignment, among, medianSeconds, hints, solutionsOpened }) =>
          markup`<tr><th scope="row">${assignment.name}</th><td class="tight">${bar(medianSeconds, longest, "bad")}${duration(medianSeconds)}</td>
            <td>${among}</td><td>${hints}</td><td>${solutionsOpened}</td></tr>`,
      )}</tbody>
    </table></div>
    <div class="card scroll personal"><table class="list">
      <thead><tr><th scope="col">Participant</th><th scope="col">Exercise</th><th scope="col">Steps, oldest first</th>
        <th scope="col">Longest red</th><th scope="col">Hints</th><th scope="col">Solution</th></tr></thead>
      <tbody>${people.map(rowsOf)}</tbody>
    </table></div>
    <p class="legend soft personal">${Object.entries(signs).map(
      ([kind, [sign, meaning]]) =>
        markup`<span><span class="strip"><b class="${kind}">${sign}</b></span> ${meaning}</span>`,
    )}</p>
  </section>`;
}

function rowsOf({ name, exercises }: Participant): Markup[] {
  const reported = exercises.flatMap(({ exercise, selfReported }) =>
    selfReported ? { exercise, ...selfReported } : [],
  );
  return reported.map(
    (each, position) => markup`<tr>
      ${position === 0 && markup`<th scope="row" rowspan="${reported.length}">${name}</th>`}
      <td class="tight">${each.exercise}</td><td>${strip(each)}</td><td class="tight">${duration(each.longestRedSeconds)}</td>
      <td>${each.hints || ""}</td><td>${each.solutionOpened && "opened"}</td>
    </tr>`,
  );
}

function strip({ steps, earlierSteps, cycles }: SelfReported): Markup {
  const label = `${earlierSteps + steps.length} steps, ${cycles} from red to green`;
  return markup`<span class="strip" role="img" aria-label="${label}" title="${label}">${
    earlierSteps > 0 && markup`<span class="soft">${earlierSteps} more&nbsp;</span>`
  }${steps.map((kind) => markup`<b class="${kind}">${signs[kind][0]}</b>`)}</span>`;
}

function duration(seconds: number): string {
  return seconds < 90 ? `${Math.round(seconds)} s` : `${Math.round(seconds / 60)} min`;
}
