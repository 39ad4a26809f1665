import { commonFlaws, type Grades, type Lesson, lessonsOf } from "@redbar/workshop/grading";
import { type Content, type Markup, markup, prose } from "../markup.js";
import { bar } from "../page.js";

const inView = 3;

export function lessonsView(grades: Grades): Markup {
  const lessons = lessonsOf(grades);
  const cards = (some: Lesson[]): Markup => markup`<div class="cards">${some.map(card)}</div>`;
  const lead =
    lessons.length > 0
      ? "The faults that most specs let through, among the people who worked on the exercise."
      : "Nothing yet: of those who have worked on an exercise, nobody missed a fault.";
  return markup`<section aria-labelledby="lessons">
    <h2 id="lessons">Teach again</h2>
    <p class="soft">${lead}</p>
    ${cards(lessons.slice(0, inView))}
    ${lessons.length > inView && markup`<details><summary>Other rules with a missed fault (${lessons.length - inView})</summary>${cards(lessons.slice(inView))}</details>`}
  </section>`;
}

function card({ assignment, rule, among, faults, brokenBy }: Lesson): Markup {
  return markup`<article class="card">
    <p class="soft">${assignment.name} · rule ${rule.number}${brokenBy > 0 && ` · the code of ${brokenBy} breaks it`}</p>
    <h3>${prose(rule.text)}</h3>
    ${faults.map(
      ({ story, hint, missedBy }, index) => markup`<div class="missed">
        <p><b class="bad">${missedBy} of ${among}</b> specs stayed green when ${prose(story)}.</p>
        ${bar(missedBy, among, "bad")}
        ${index === 0 && markup`<p class="soft">${prose(hint)}</p>`}
      </div>`,
    )}
  </article>`;
}

export function flawsView(grades: Grades): Content {
  const flaws = commonFlaws(grades);
  return (
    flaws.length > 0 &&
    markup`<section aria-labelledby="flaws">
      <h2 id="flaws">Design flaws and smells still in the way</h2>
      <div class="card scroll"><table class="list">
        <thead><tr><th scope="col">Found by <code>clean</code></th><th scope="col">People</th><th scope="col">In</th></tr></thead>
        <tbody>${flaws.map(
          ({ code, people, exercises }) =>
            markup`<tr><th scope="row">${code}</th><td class="tight">${bar(people, grades.participants.length, "bad")}${people}</td><td>${exercises.join(", ")}</td></tr>`,
        )}</tbody>
      </table></div>
    </section>`
  );
}
