import type { Verdict } from "@redbar/workshop";
import type { Reviewed } from "@redbar/workshop/grading";
import { checksView } from "../checks-view.js";
import { type Content, type Markup, markup } from "../markup.js";
import { bar, isolationWarning, pageHeader, page } from "../page.js";
import { faultGrid } from "./fault-grid.js";
import { folderOf, standardReport } from "./standard-report.js";

export const codePage = "mutants.html";

/** The overview by topic and exercise, then each exercise's grid. */
export function reportPage(title: string, reviewed: readonly Reviewed[], whyNotIsolated?: string): string {
  const { done, faults, mutants } = totalsOf(reviewed);
  const topics = [...new Set(reviewed.map(({ exercise }) => exercise.topic))];
  const mutated = Object.keys(standardReport(reviewed).files);
  return page(`${title} · Redbar`, [
    pageHeader("Mutation report", title, [
      [done.join(" of "), "exercises done"],
      [faults.join(" of "), "faults caught"],
      [mutants.join(" of "), "mutants killed"],
    ]),
    isolationWarning(whyNotIsolated),
    markup`<h2>Overview</h2>
      <p class="soft">Each spec is tried on broken versions of the reference solution or, in an open exercise, of its own code. <a href="${codePage}">See the mutants in its code</a>.</p>
      <div class="card scroll"><table class="list">
        <thead><tr>${["Exercise", "State", "Faults caught", "Mutants killed"].map((name) => markup`<th scope="col">${name}</th>`)}</tr></thead>
        ${topics.map((topic) =>
          topicRows(
            topic,
            reviewed.filter(({ exercise }) => exercise.topic === topic),
          ),
        )}
      </table></div>`,
    reviewed.map((each) => exerciseView(each, mutated)),
  ]);
}

function topicRows(topic: string, reviewed: readonly Reviewed[]): Markup {
  const figures = (some: readonly Reviewed[]): Content => {
    const { faults, mutants } = totalsOf(some);
    return [faults, mutants].map(
      ([part, whole]) => markup`<td class="tight">${bar(part, whole)}${part} of ${whole}</td>`,
    );
  };
  const row = (each: Reviewed): Markup =>
    markup`<tr><th scope="row"><a href="#${each.exercise.name}">${each.exercise.name}</a></th><td>${stateOf(each)}</td>${figures([each])}</tr>`;
  return markup`<tbody>
    <tr><th scope="rowgroup">${topic}</th><td>${totalsOf(reviewed).done.join(" of ")} done</td>${figures(reviewed)}</tr>
    ${reviewed.map(row)}
  </tbody>`;
}

function stateOf(each: Reviewed): Markup {
  if (!("judgement" in each)) return markup`<span class="bad">could not be checked</span>`;
  const failed = each.judgement.verdict.checks.filter(({ status }) => status === "failed").map(({ name }) => name);
  return each.judgement.verdict.done
    ? markup`<span class="good">✓ done</span>`
    : markup`<span class="bad">✗ ${failed.join(", ")}</span>`;
}

function exerciseView(each: Reviewed, mutated: readonly string[]): Markup {
  const { name, brief, topic } = each.exercise;
  const route = routeTo(folderOf(each), mutated);
  return markup`<section class="card" id="${name}">
    <div class="heading">
      <h2>${brief.title} <span class="soft">${topic}</span></h2>
      ${route !== undefined && markup`<a href="${codePage}#mutant${route}">Code and mutants</a>`}
    </div>
    ${"judgement" in each ? [checksView(each.judgement.verdict.checks), faultGrid(each.exercise, each.judgement)] : markup`<p>${each.reason}</p>`}
  </section>`;
}

/** Stryker's viewer leaves out of its addresses the folders that all files share. */
function routeTo(folder: string, files: readonly string[]): string | undefined {
  if (!files.some((file) => file.startsWith(`${folder}/`))) return undefined;
  const parts = folder.split("/");
  const unshared = parts.findIndex((part, depth) => files.some((file) => file.split("/")[depth] !== part));
  return unshared < 0 ? "" : `/${parts.slice(unshared).join("/")}`;
}

function totalsOf(reviewed: readonly Reviewed[]): Record<"done" | "faults" | "mutants", [part: number, whole: number]> {
  const verdicts = reviewed.flatMap((each) => ("judgement" in each ? each.judgement.verdict : []));
  const sum = (of: (verdict: Verdict) => number): number => verdicts.reduce((total, each) => total + of(each), 0);
  return {
    done: [sum(({ done }) => Number(done)), reviewed.length],
    faults: [sum(({ faults }) => faults.caught), sum(({ faults }) => faults.total)],
    mutants: [sum(({ mutants }) => mutants.killed), sum(({ mutants }) => mutants.total)],
  };
}
