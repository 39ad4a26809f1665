import type { Grades, Participant } from "@redbar/workshop/grading";
import { isolationWarning, pageHeader, page } from "../page.js";
import { attentionView } from "./attention-view.js";
import { heatMap } from "./heat-map.js";
import { heatMapScript } from "./heat-map-script.js";
import { flawsView, lessonsView } from "./lessons-view.js";
import { mean } from "./score-colour.js";
import { stepsView } from "./steps-view.js";

export function classPage(grades: Grades, pageOf: (person: Participant) => string): string {
  const { participants, shard } = grades;
  const present = participants.filter(({ status }) => status !== "missing");
  const results = present.flatMap(({ exercises }) => exercises);
  const title = shard ? `Shard ${shard.index} of ${shard.count}` : "How the class did";
  const body = [
    pageHeader("Class report", title, [
      [`${present.length} of ${participants.length}`, "handed in"],
      [`${results.filter(({ done }) => done).length} of ${results.length}`, "exercises done"],
      [mean(present.map(({ score }) => score)), "mean score"],
    ]),
    isolationWarning(grades.whyNotIsolated),
    lessonsView(grades),
    heatMap(grades, pageOf),
    attentionView(grades, pageOf),
    flawsView(grades),
    stepsView(grades),
  ];
  return page(`${title} · Redbar`, body, heatMapScript);
}
