import type { ComparedTest } from "@redbar/workshop";
import { type Markup, markup } from "../../../../html/markup.js";
import type { Visit } from "../visit.js";
import { note, placeLink } from "./controls.js";

const marks: Record<ComparedTest["state"], string> = {
  green: "✓",
  red: "✗",
  broken: "✗",
  amber: "!",
  todo: "○",
  skipped: "–",
};

export function testMark({ state }: ComparedTest): Markup {
  return markup`<span class="mark ${state}" role="img" aria-label="${state}" title="${state}">${marks[state]}</span>`;
}

/** Those of the save before, until the latest have run. */
export function testsOf({ state: { run } }: Visit): ComparedTest[] {
  return (run.report ?? run.before.report)?.tests ?? [];
}

/** A test is known by its title, which outlasts a new test above it. Its id tells it from others of that title. */
export function testAddress({ link }: Visit, { id, titles }: ComparedTest): string {
  return link("/tests", { id, title: (titles.at(-1) ?? "").slice(0, 200) });
}

export function testAt(visit: Visit): ComparedTest | undefined {
  const [id, title] = [visit.query.get("id"), visit.query.get("title")];
  const tests = testsOf(visit);
  const named = tests.filter((test) => title && test.titles.at(-1)?.startsWith(title));
  const hasId = (test: ComparedTest): boolean => test.id === id;
  return named.find(hasId) ?? named[0] ?? tests.find(hasId);
}

export function testList(visit: Visit, chosen?: ComparedTest): Markup {
  const tests = testsOf(visit);
  const suiteOf = (test: ComparedTest | undefined): string | undefined =>
    test && (test.titles.slice(0, -1).join(" › ") || test.file);
  const items = tests.map(
    (test, at) => markup`
      ${suiteOf(test) !== suiteOf(tests[at - 1]) && markup`<li class="suite">${suiteOf(test)}</li>`}
      <li ${test === chosen && markup`aria-current="true"`}>${testMark(test)}<a href="${testAddress(visit, test)}">${test.titles.at(-1)}</a>${test.line !== undefined && placeLink(visit, test, `:${test.line}`)}</li>`,
  );
  return markup`<section class="panel"><h2>Your tests</h2>${tests.length > 0 ? markup`<ul class="rows tests">${items}</ul>` : note("None has run yet.")}</section>`;
}
