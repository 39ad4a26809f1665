import { requestOf } from "@redbar/workshop";
import type { Relation, Structure } from "@redbar/workshop/diagrams";
import { type Content, markup } from "../../../../html/markup.js";
import { note, placeLink } from "../parts/controls.js";
import { costTable } from "../parts/costs.js";
import { markdown } from "../parts/markdown.js";
import { structureDiagram } from "../parts/structure-diagram.js";
import type { View, Visit } from "../visit.js";

/** Laying out more would hold up the loop, and nobody could read it. */
const mostRelations = 120;

/** Their classes and roles as a picture, and what each change request cost. */
export const designView: View = async (visit) => {
  const structure = await visit.diagrams.structure();
  const picture =
    structure.parts.length === 0
      ? note("There is no class or function in src/ yet.")
      : structure.parts.length + structure.relations.length > mostRelations
        ? note("This design is too large to draw. The list below has all of it.")
        : structureDiagram(structure);
  return markup`<div class="narrow"><section class="card"><h2>Your design</h2>
      <p class="legend"><span class="own">class or function()</span><span class="role">role</span><span class="given">given</span><span class="soft">→ calls</span><span class="soft">┄ is played by</span></p>
      ${picture}
      <details id="parts"><summary>In words, with links to the code</summary>${partsList(visit, structure)}</details>
    </section>
    ${requests(visit)}</div>`;
};

function partsList(visit: Visit, { parts, relations }: Structure): Content {
  const targets = (at: number, wanted: Relation["kind"]): Content => {
    const names = relations
      .filter(({ from, kind }) => from === at && kind === wanted)
      .map(({ to, messages }) => `${parts[to]?.name}${messages.length > 0 ? ` (${messages.join(", ")})` : ""}`);
    return names.length > 0 && ` It ${wanted} ${new Intl.ListFormat("en-GB").format(names)}.`;
  };
  const items = parts.map(
    (part, at) =>
      markup`<li><span>${placeLink(visit, part, part.name)} is a ${part.isGiven && "given "}${part.kind}.${targets(at, "plays")}${targets(at, "calls")}${targets(at, "creates")}</span></li>`,
  );
  return markup`<ul class="rows">${items}</ul>`;
}

function requests({ loop, state: { exercise }, link }: Visit): Content {
  const { stage: reached = 1, stages } = exercise;
  if (!stages) return undefined;
  const { costs } = loop.participant.folder.stagesOf(exercise);
  const items = stages.slice(1).map(({ brief }, index) => {
    const stage = index + 2;
    if (stage > reached) return note(`Stage ${stage} arrives when stage ${stage - 1} is done.`);
    const cost = costs.find((each) => each.stage === stage);
    return [
      markup`<details class="card" id="request-${stage}"><summary>Stage ${stage}: ${brief.title}</summary>${markdown(requestOf(exercise, stage), link)}</details>`,
      cost ? costTable(cost) : note("Its cost shows here when it is done."),
    ];
  });
  return [markup`<h2>Change requests</h2>`, items];
}
