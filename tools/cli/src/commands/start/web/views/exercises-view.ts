import type { ExerciseState } from "@redbar/workshop";
import { markup } from "../../../../html/markup.js";
import { looks } from "../../../../terminal/state-view.js";
import { tally } from "../../loop/exercise-order.js";
import { button } from "../parts/controls.js";
import type { View } from "../visit.js";

const marks: Record<ExerciseState, string> = { done: "✓", edited: "?", started: "…", untouched: "○" };

/** Every exercise, to pick from. Nothing is locked. */
export const exercisesView: View = ({ loop, state: { statuses, exercise }, link }) => {
  const topics = loop.participant.workplace.catalogue.topics.map(({ name, introduction }) => {
    const own = statuses.filter(({ entry }) => entry.topic === name);
    const rows = own.map(
      ({ entry, state }) =>
        markup`<li ${entry.name === exercise.name && markup`aria-current="true"`}><span class="mark ${state}" aria-hidden="true">${marks[state]}</span>${button(link("/open", { exercise: entry.name }), entry.name)}<span class="soft">${looks[state][1]}</span></li>`,
    );
    return markup`<section class="panel">
      <h2>${/^# (.*)/.exec(introduction)?.[1] ?? name}</h2>
      <p class="title soft"><span>${tally(own)}</span><a href="${link("/lesson", { topic: name })}" aria-label="Lesson: ${name}">Lesson</a></p>
      <ul class="rows exercises">${rows}</ul>
    </section>`;
  });
  return markup`<div class="topics">${topics}</div>`;
};
