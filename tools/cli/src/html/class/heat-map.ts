import type { Grades, Participant, Result } from "@redbar/workshop/grading";
import { type Markup, markup } from "../markup.js";
import { mean, colourOf, stateWords } from "./score-colour.js";

const marks: Partial<Record<Result["state"], string>> = { untouched: "0", absent: "–", failed: "!" };
/** With more exercises than this, their names are turned on end. */
const mostAcross = 10;

export function heatMap({ exercises, participants }: Grades, pageOf: (person: Participant) => string): Markup {
  const topics = [...new Set(exercises.map(({ topic }) => topic))];
  const present = participants.filter(({ status }) => status !== "missing");
  const means = exercises.map((_, position) => mean(present.map((each) => each.exercises[position]?.score ?? 0)));
  const width = (topic: string): number => exercises.filter((each) => each.topic === topic).length;
  return markup`<section aria-labelledby="people">
    <h2 id="people">Who got how far</h2>
    <div class="controls" hidden>
      <label class="personal">Find <input id="find" type="search" autocomplete="off"></label>
      <label>Order by <select id="order" autocomplete="off"><option>name<option>lowest score<option>highest score</select></label>
      <label><input id="anonymous" type="checkbox" autocomplete="off"> Hide names</label>
      <span id="shown" class="soft" role="status"></span>
    </div>
    <div class="card scroll map"><table class="heat ${exercises.length > mostAcross && "many"}" aria-labelledby="people">
      <thead>
        <tr><td colspan="2"></td>${topics.map((topic) => markup`<th scope="colgroup" colspan="${width(topic)}" title="${topic}">${topic}</th>`)}</tr>
        <tr><th scope="col">Participant</th><th scope="col">Score</th>${exercises.map(({ name }) => markup`<th scope="col"><span>${name}</span></th>`)}</tr>
        <tr class="mean"><th scope="row">Mean of submissions</th><td>${mean(present.map(({ score }) => score))}</td>${means.map((score) => markup`<td>${score}</td>`)}</tr>
      </thead>
      <tbody>${participants
        .toSorted((one, other) => one.name.localeCompare(other.name, "en"))
        .map((person) => row(person, pageOf(person), exercises.length, tagsOf(person, participants)))}</tbody>
    </table></div>
    <p class="legend soft">
      <span><i class="done">100</i> done</span>
      <span><i class="heat-0">10</i><i class="heat-1">35</i><i class="heat-2">60</i><i class="heat-3">85</i> in progress</span>
      <span><i class="untouched">0</i> not started</span>
      <span><i class="absent">–</i> not handed in</span>
      <span><i class="failed">!</i> could not be checked</span>
      <span>Arrow keys move. Enter opens the person's feedback.</span>
    </p>
  </section>`;
}

function tagsOf({ id, name, folder, late }: Participant, everyone: readonly Participant[]): string[] {
  const others = everyone.filter((other) => other.id !== id);
  const partners = others.filter((other) => folder !== undefined && other.folder === folder);
  const company = partners.length > 3 ? `${partners.length} others` : partners.map((each) => each.name).join(" and ");
  return [
    ...(others.some((other) => other.name === name) ? [id] : []),
    ...(late ? ["late"] : []),
    ...(partners.length > 0 ? [`with ${company}`] : []),
  ];
}

function row(person: Participant, href: string, width: number, tags: readonly string[]): Markup {
  const { id, name, section = "", score, exercises } = person;
  const cell = (result: Result): Markup => {
    const mark = marks[result.state];
    const label = mark ? markup` title="${stateWords[result.state]}" aria-label="${stateWords[result.state]}"` : "";
    return markup`<td class="${colourOf(result)}"><a href="${href}#${result.exercise}"${label}>${mark ?? result.score}</a></td>`;
  };
  return markup`<tr data-find="${name} ${id} ${section}" data-score="${score}">
    <th scope="row"><a href="${href}">${name}${tags.length > 0 && markup` <span class="soft">${tags.join(", ")}</span>`}</a></th><td class="total">${score}</td>
    ${exercises.length > 0 ? exercises.map(cell) : markup`<td class="absent" colspan="${width}">nothing handed in</td>`}
  </tr>`;
}
