import { type CheckName, type ComparedTest, type Finding, isFailing, missedBreakages } from "@redbar/workshop";
import { termOf } from "../../../../glossary-term.js";
import { type Content, type Markup, markup, prose } from "../../../../html/markup.js";
import { asides } from "../../../../terminal/difference-view.js";
import type { Visit } from "../visit.js";
import { assertionTones, codeBlock, textBlock } from "./code.js";
import { glossaryLink, linkButton, placeLink } from "./controls.js";

export function findingCard(visit: Visit, finding: Finding & { label?: string }, check?: CheckName): Markup {
  const { label = check, message, test, detail, remedy } = finding;
  const { exercise, run } = visit.state;
  const missed =
    run.judgement &&
    missedBreakages(exercise, run.judgement).find(
      ({ finding: { fault, mutant } }) => fault === finding.fault && mutant === finding.mutant,
    );
  const links = [
    missed && linkButton(visit.link("/missed", { id: missed.id }), "Show what was missed", { key: "d" }),
    placeLink(visit, finding),
    glossaryLink(visit, termOf(finding, check)),
  ].filter(Boolean);
  return markup`<section class="card">
    ${label && markup`<p class="label">${label}</p>`}
    <p class="lead">${prose(message)}</p>
    ${test && !message.includes(test.split(" › ").at(-1) ?? "") && markup`<p class="soft">Test: ${test}</p>`}
    ${detail && textBlock(detail.replace(asides, ""), assertionTones)}
    ${remedy && markup`<p class="soft remedy">${prose(remedy)}</p>`}
    ${links.length > 0 && markup`<div class="links">${links}</div>`}
  </section>`;
}

/** Why a test fails. A drawing of the failed conversation takes the place of all but the message's first line. */
export function failureOf(visit: Visit, { file, line, failure }: ComparedTest, drawing: Markup | undefined): Content {
  if (!failure) return undefined;
  const { places, symptom, detail = "" } = failure;
  const inSpec = places.find((place) => place.file === file) ?? { file, line };
  const thrownAt = places[0]?.file === file ? undefined : places[0];
  const code = visit.state.run.files[file]?.split("\n")[(inSpec.line ?? 0) - 1]?.trim();
  const [headline, ...lines] = detail.replace(asides, "").split("\n");
  const rest = lines
    .join("\n")
    .replace(/^\n+/, "")
    .replace(/\n{3,}/g, "\n\n");
  return markup`
    ${symptom && markup`<p>It ${symptom}.</p>`}
    ${headline && markup`<p class="headline">${headline}</p>`}
    ${drawing ?? (rest.trim() && textBlock(rest, assertionTones))}
    ${code && codeBlock(code)}
    <div class="links">${placeLink(visit, inSpec)}${thrownAt && markup`<span>thrown at ${placeLink(visit, thrownAt)}</span>`}</div>`;
}

const mostLogs = 10;

/** What the tests printed. Those that fail come first. */
export function logOf(tests: readonly ComparedTest[]): Content {
  const logs = tests
    .toSorted((one, other) => Number(isFailing(other)) - Number(isFailing(one)))
    .flatMap(({ titles, output }) =>
      output ? markup`<p class="note">"${titles.at(-1)}" printed:</p>${textBlock(output)}` : [],
    );
  return (
    logs.length > 0 && markup`<section class="card log"><p class="label">Log</p>${logs.slice(0, mostLogs)}</section>`
  );
}
