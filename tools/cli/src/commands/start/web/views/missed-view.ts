import { missedBreakages } from "@redbar/workshop";
import { type Content, markup, prose } from "../../../../html/markup.js";
import { noAnswers } from "../../../../terminal/solution-view.js";
import { missedDiffSpoils, missedDiffWarning } from "../../loop/spoilers.js";
import { diffOf } from "../parts/code.js";
import { linkButton, note } from "../parts/controls.js";
import { rightAndBroken } from "../parts/conversations.js";
import type { View, Visit } from "../visit.js";
import { question } from "./solution-view.js";

/** The one missed fault or mutant that they asked for. A save never brings up another by itself. */
export const missedView: View = async (visit) => {
  const { state, link, query, diagrams } = visit;
  const { exercise, run } = state;
  if (!exercise.answers) return note(noAnswers);
  if (!run.judgement) return note("Waiting for the checks…");
  const all = missedBreakages(exercise, run.judgement);
  const missed = all.find(({ id }) => id === query.get("id"));
  if (!missed) return gone(visit);
  if (missedDiffSpoils(state) && !visit.hasAskedForSolution)
    return question(visit, "Show the reference code?", missedDiffWarning, link("/missed", { id: missed.id }));

  const at = all.indexOf(missed);
  const next = all[(at + 1) % all.length];
  const conversation = await diagrams.missedConversation(missed.change.after);
  const source = conversation?.test
    ? `Your test "${conversation.test.at(-1)}" has both of these conversations, and passes with either.`
    : "None of your tests brings this about with a mock. One of Redbar's does:";
  return markup`<div class="narrow"><section class="card">
    <p class="label">Missed ${at + 1} of ${all.length}</p>
    <p class="lead">${prose(missed.finding.message)}</p>
    ${conversation ? [markup`<p class="soft">${source}</p>`, rightAndBroken(conversation)] : note("No mock hears a difference, so there is no conversation to draw.")}
    <p class="legend"><span class="good">- ${exercise.stages ? "your code" : "the reference"}</span><span class="bad">+ the broken version</span></p>
    ${diffOf(missed.change, "bad")}
    ${missed.finding.remedy && markup`<p class="soft">${prose(missed.finding.remedy)}</p>`}
    </section>
    ${next && next !== missed && linkButton(link("/missed", { id: next.id }), "Next missed", { key: "d" })}
  </div>`;
};

function gone({ link }: Visit): Content {
  return markup`<div class="narrow"><section class="card"><p class="lead">The checks no longer name this as missed.</p>
    <div class="links">${linkButton(link("/"), "Back to work", { key: "w", isMain: true })}</div></section></div>`;
}
