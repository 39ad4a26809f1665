import type { Exercise, Judgement, TestSummary } from "@redbar/workshop";
import { sign } from "../checks-view.js";
import { type Markup, markup, prose } from "../markup.js";

const standings: Record<TestSummary["standing"], string> = {
  fair: "",
  unfair: "unfair, so it earns no catch",
  own: "tests their own classes",
  unjudged: "not judged",
};

/** Faults down, tests across by number, and the tests' titles below. */
export function faultGrid(exercise: Exercise, judgement: Judgement): Markup {
  const { tests } = judgement.verdict;
  const rows = rowsOf(exercise, judgement).map(({ story, rule, caught, caughtBy }) => {
    const cell = ({ id, title }: TestSummary): Markup =>
      caughtBy.includes(id) ? markup`<td class="hit" title="${title}" aria-label="caught">●</td>` : markup`<td></td>`;
    const mark = caught ? sign("passed", "caught") : sign("failed", "missed");
    return markup`<tr class="${!caught && "uncaught"}"><th scope="row">${mark} ${prose(story)} <span class="soft tight">${rule !== undefined && `rule ${rule}`}</span></th>${tests.map(cell)}</tr>`;
  });
  const heading = ({ title }: TestSummary, index: number): Markup =>
    markup`<th scope="col" title="${title}" aria-label="${title}">${index + 1}</th>`;
  const legend = ({ title, file, line, standing }: TestSummary): Markup =>
    markup`<li>${title} <span class="soft">${file}${line !== undefined && `:${line}`}</span> <b class="soft">${standings[standing]}</b></li>`;
  return markup`<div class="scroll" tabindex="0" role="group" aria-label="Which test caught which fault"><table class="grid">
      <thead><tr><th scope="col">Fault, and the tests that caught it</th>${tests.map(heading)}</tr></thead>
      <tbody>${rows}</tbody>
    </table></div>
    <ol class="tests">${tests.map(legend)}</ol>`;
}

interface Row {
  story: string;
  rule?: number;
  caught: boolean;
  caughtBy: readonly string[];
}

/** An open exercise has no faults, so it gets a row for the proven mutants of each file. */
function rowsOf({ answers }: Exercise, { breakages: { faults, mutants, source } }: Judgement): Row[] {
  if (!source)
    return (answers?.faults ?? []).map((fault, index) => ({ ...fault, caught: false, caughtBy: [], ...faults[index] }));
  return [...new Set(mutants.map(({ file }) => file))].map((file) => {
    const inFile = mutants.filter((mutant) => mutant.file === file);
    const killed = inFile.filter(({ killedBy }) => killedBy.length > 0);
    const story = `${killed.length} of ${inFile.length} proven mutants in \`${file}\``;
    return { story, caught: killed.length === inFile.length, caughtBy: killed.flatMap(({ killedBy }) => killedBy) };
  });
}
