import type { Grades, Participant } from "@redbar/workshop/grading";
import { remarksOn } from "../../instructor/remarks.js";
import { type Content, markup } from "../markup.js";
import { isolationWarning, pageHeader, page } from "../page.js";
import { heatMap } from "./heat-map.js";
import { heatMapScript } from "./heat-map-script.js";
import { flawsView, lessonsView } from "./lessons-view.js";
import { mean } from "./score-colour.js";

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
    flawsView(grades),
    attentionView(participants),
  ];
  return page(`${title} · Redbar`, body, heatMapScript);
}

function attentionView(participants: readonly Participant[]): Content {
  const rows = participants.flatMap((person) =>
    remarksOn(person).map((remark) => markup`<tr><th scope="row">${person.name}</th><td>${remark}</td></tr>`),
  );
  return (
    rows.length > 0 &&
    markup`<section class="personal" aria-labelledby="attention">
      <h2 id="attention">Needs your attention</h2>
      <div class="card scroll"><table class="list"><tbody>${rows}</tbody></table></div>
    </section>`
  );
}
