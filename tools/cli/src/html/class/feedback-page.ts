import type { Check, Finding } from "@redbar/workshop";
import type { Assignment, Participant, Result } from "@redbar/workshop/grading";
import { checksView, sign } from "../checks-view.js";
import { type Content, type Markup, markup, prose } from "../markup.js";
import { pageHeader, page } from "../page.js";
import { colourOf, stateWords } from "./score-colour.js";
import { scoreView } from "./score-view.js";

const mostFindings = 8;
/** The other checks run the reference's code or spec, so what their failures print can quote it. */
const ownWorkOnly: Check["name"][] = ["compiles", "passes", "clean"];

/** For one person. It links to nothing, names nobody else, and shows no line of the answers. */
export function feedbackPage(person: Participant, assignments: readonly Assignment[]): string {
  const { name, score, status, exercises, notes, reason } = person;
  const said = status === "missing" ? ["No work was found under this name."] : [...(reason ? [reason] : []), ...notes];
  return page(`Feedback for ${name} · Redbar`, [
    pageHeader("Feedback", name, [
      [`${exercises.filter(({ done }) => done).length} of ${assignments.length}`, "exercises done"],
      [score, "score, out of 100"],
    ]),
    said.map((text) => markup`<p class="warning">${prose(text)}</p>`),
    exercises.length > 1 &&
      markup`<p class="soft">The score is the mean of the exercises: (${exercises.map((each) => each.score).join(" + ")}) ÷ ${exercises.length}.</p>`,
    markup`<div class="narrow">${assignments.map((assignment, position) => {
      const result = exercises[position];
      return result && exerciseView(assignment, result);
    })}</div>`,
  ]);
}

function exerciseView(assignment: Assignment, result: Result): Markup {
  const { state, score, reason, checks, done } = result;
  const isChecked = state === "done" || state === "attempted";
  return markup`<section class="card" id="${assignment.name}">
    <div class="heading">
      <h2>${assignment.title} <span class="soft">${assignment.topic}</span></h2>
      <span class="pill ${colourOf(result)}">${score} · ${stateWords[state]}</span>
    </div>
    ${state === "failed" && markup`<p>${reason}</p>`}
    ${done && markup`<p class="soft">All six checks pass, and that gives 100.</p>`}
    ${isChecked && [checksView(checks), scoreView(result), checks.map((check) => findingsView(check)), faultsView(assignment, result)]}
    ${isChecked && !done && markup`<p class="soft">To go on: <code>npx redbar start ${assignment.name}</code></p>`}
  </section>`;
}

function findingsView({ name, findings }: Check): Content {
  // A mutant that has a file is of their own code, and gives nothing away.
  const mutants = findings.filter(({ mutant, file }) => mutant !== undefined && file === undefined);
  const shown = findings.filter((finding) => !mutants.includes(finding));
  const item = ({ message, remedy, file, line, detail }: Finding): Markup => markup`<li>
    ${prose(message)} ${file && markup`<span class="soft">${file}${line !== undefined && `:${line}`}</span>`}
    ${detail && ownWorkOnly.includes(name) && markup`<pre>${detail}</pre>`}
    ${remedy && markup`<p class="soft">${prose(remedy)}</p>`}
  </li>`;
  return (
    findings.length > 0 &&
    markup`<h3 class="check">${name}</h3><ul class="findings">
      ${shown.slice(0, mostFindings).map(item)}
      ${shown.length > mostFindings && markup`<li class="soft">And ${shown.length - mostFindings} more.</li>`}
      ${mutants.length > 0 && markup`<li>${mutantsSummary(mutants)}</li>`}
    </ul>`
  );
}

/** Counted only: to describe a mutant is to describe the reference. */
function mutantsSummary(missed: readonly Finding[]): string {
  const rules = [...new Set(missed.flatMap(({ rule }) => rule ?? []))];
  const where = rules.length > 0 ? ` Look again at ${rules.length > 1 ? "rules" : "rule"} ${rules.join(", ")}.` : "";
  return `Your spec missed ${missed.length} small ${missed.length > 1 ? "changes" : "change"} to the code (mutants).${where}`;
}

function faultsView({ faults }: Assignment, { caughtBy, tests }: Result): Content {
  if (faults.length === 0) return false;
  const rows = faults.map(({ story, rule }, index) => {
    const catchers = tests.filter(({ id }) => caughtBy[index]?.includes(id));
    const mark = catchers.length > 0 ? sign("passed", "caught") : sign("failed", "missed");
    return markup`<tr><th scope="row">${mark} ${prose(story)}</th><td>${rule}</td>
      <td class="soft">${catchers.map(({ title }) => markup`<div>${title}</div>`)}</td></tr>`;
  });
  return markup`<details><summary>Which of your tests caught which fault</summary><table class="list">
    <thead><tr><th scope="col">Fault</th><th scope="col">Rule</th><th scope="col">Caught by</th></tr></thead>
    <tbody>${rows}</tbody>
  </table></details>`;
}
