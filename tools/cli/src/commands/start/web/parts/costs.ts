import type { Cost, Costs } from "@redbar/workshop";
import { type Content, markup } from "../../../../html/markup.js";
import { costFigures, costNotice } from "../../../../terminal/stage-view.js";
import { note } from "./controls.js";

/** What a change request cost, beside our design and the naive one. Nothing for stage 1, which is no request. */
export function costTable({ stage, yours, ours, naive }: Costs): Content {
  const known = Object.entries({ yours, ours, naive }).filter((entry): entry is [string, Cost] => !!entry[1]);
  if (known.length === 0) return undefined;
  const rows = Object.entries(costFigures).map(([figure, name]) => {
    const values = known.map(([, cost]) => cost[figure as keyof Cost]);
    const cells = values.map(
      (value) => markup`<td><span class="amount" style="--part:${value / Math.max(1, ...values)}">${value}</span></td>`,
    );
    return markup`<tr><th scope="row">${name}</th>${cells}</tr>`;
  });
  return markup`<section class="card"><table class="cost">
    <thead><tr><th scope="col">Cost of stage ${stage}</th>${known.map(([name]) => markup`<th scope="col">${name}</th>`)}</tr></thead>
    <tbody>${rows}</tbody></table>${note(costNotice)}</section>`;
}
