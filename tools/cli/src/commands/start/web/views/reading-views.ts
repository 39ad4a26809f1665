import { requestOf } from "@redbar/workshop";
import { type Content, markup } from "../../../../html/markup.js";
import { linkButton, note } from "../parts/controls.js";
import { markdown } from "../parts/markdown.js";
import type { View, Visit } from "../visit.js";

/** The newest change request comes first. */
export const briefView: View = (visit) => {
  const { exercise } = visit.state;
  const stages = Array.from({ length: exercise.stage ?? 1 }, (_, index) => index + 1).reverse();
  return stages.map((stage) =>
    reading(visit, requestOf(exercise, stage), stage > 1 ? `Change request · stage ${stage}` : "Brief"),
  );
};

export const lessonView: View = (visit) => {
  const { loop, state, query, link } = visit;
  const name = query.get("topic") ?? state.exercise.topic;
  const topic = loop.participant.workplace.catalogue.topics.find((each) => each.name === name);
  const onward =
    name === state.exercise.topic &&
    linkButton(link("/brief"), `Go on to ${state.exercise.name}`, { key: "b", isMain: true });
  return [reading(visit, topic?.introduction, "Lesson"), markup`<div class="reading">${onward}</div>`];
};

export const glossaryView: View = (visit) => reading(visit, visit.loop.participant.workplace.catalogue.glossary);

function reading({ link }: Visit, text: string | undefined, label?: string): Content {
  if (!text) return note("There is nothing to read here.");
  return markup`<article class="reading">${label && markup`<p class="label">${label}</p>`}${markdown(text, link)}</article>`;
}
