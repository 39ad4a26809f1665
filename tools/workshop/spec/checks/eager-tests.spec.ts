import { describe, expect, it } from "vitest";
import { checkoutCatalogue, select } from "../../src/index.js";
import { checkout, verdictOn } from "./data-dispatch.js";

const catalogue = checkoutCatalogue(checkout);
const exercise = await catalogue.load(select(catalogue, ["one-behaviour-each"])[0]);

const behaviours = `import { expect, it } from "vitest";
import { History } from "../src/index.js";
const rows = [
  ["start at home", "", "h"],
  ["visit a page again", "ah", "h"],
  ["go back one page", "ab<", "a"],
  ["stay when nothing is behind", "<", "h"],
  ["undo one back", "ab<<>", "a"],
  ["have nothing ahead after a visit", "a<b>", "b"],
  ["not count a reload", "aa<", "h"],
  ["keep what is ahead on a reload", "a<h>", "a"],
  ["forget the oldest page", "abc<<<", "a"],
];
function pageAfter(steps: string) {
  const history = new History("h", 2);
  for (const step of steps)
    if (step === "<") history.back();
    else if (step === ">") history.forward();
    else history.visit(step);
  return history.current();
}
`;
const walk = "expect(rows.map(([, steps]) => pageAfter(steps))).toEqual(rows.map(([, , page]) => page))";

describe("an exercise about eager tests", () => {
  it.each([
    [
      "accept a row for each behaviour",
      `it.each(rows)("should %s", (_, steps, page) => expect(pageAfter(steps)).toBe(page));`,
      [],
    ],
    ["call one test of them all eager", `it("should remember pages", () => ${walk});`, ["eager-test"]],
    [
      "call a long walk eager when no short test covers its last rule",
      `it.each(rows.slice(0, -1))("should %s", (_, steps, page) => expect(pageAfter(steps)).toBe(page));
       it("should forget the oldest page", () => ${walk});`,
      ["eager-test"],
    ],
    [
      "refuse two copies of that test",
      `it.each([1, 2])("should remember pages %i", () => ${walk});`,
      ["catch-all-test"],
    ],
  ])("should %s", async (_, tests, codes) => {
    const files = { ...exercise.answers.solution, "spec/history.spec.ts": behaviours + tests };

    const { clean } = await verdictOn(files, { of: exercise });

    expect([...new Set(clean.findings.map(({ code }) => code))]).toEqual(codes);
  });
});
