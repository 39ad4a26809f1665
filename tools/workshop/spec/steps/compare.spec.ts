import { describe, expect, it } from "vitest";
import { compare, noSave } from "../../src/steps/compare.js";
import { testTextsIn } from "../../src/steps/test-text.js";
import { withTypeErrors } from "../../src/steps/type-errors.js";

const file = "spec/sum.spec.ts";
const typeError = { message: "Cannot find name 'totl'.", file: "src/sum.ts", line: 1 };

/** A save, from tests written as "title state" or "title state body". */
function saveOf(tests, { code = "", problems = [], isCutShort = false } = {}) {
  const parts = tests.map((test) => test.split(" "));
  const spec = parts
    .map(([title, state, body = title]) =>
      state === "todo" ? `it.todo("${title}");` : `it("${title}", () => ${body});`,
    )
    .join("\n");
  const own = parts.map(([title, state], at) => ({ id: `${at}`, file, titles: ["sum", title], line: at + 1, state }));
  return { own: { tests: own, problems, hasOnly: false, isCutShort }, files: { [file]: spec, "src/sum.ts": code } };
}

/** The first save is the starter. Each has other code, unless it says which. */
function stepsOf(...saves) {
  let last = noSave;
  const steps = saves.map((each, at) => {
    const { own, files } = Array.isArray(each) ? saveOf(each, { code: `${at}` }) : saveOf(each.tests, each);
    const { report, save } = compare(last, own, files);
    last = save;
    return report.step && [report.step.kind, ...report.step.tests].join(" ");
  });
  return steps.slice(1);
}

const notCompiling = (...tests) => ({ tests, code: "totl", problems: [typeError] });
const sameCode = (...tests) => ({ tests });

describe("The step that a save makes", () => {
  it.each([
    ["a cycle", [["a amber"], ["a red"], ["a green"], ["a green"]], ["red a", "green a", "refactor"]],
    ["a second try", [["a green"], ["a green", "b red"], ["a green", "b red"]], ["red b", "red b"]],
    ["a new test that throws", [["a green"], ["a green", "b amber"]], ["amber b"]],
    ["a new test that passes", [["a green"], ["a green", "b green"]], ["never-red b"]],
    ["all the code and tests at once", [["a amber"], ["a green", "b green", "c green"]], ["never-red b c"]],
    ["a test that breaks", [["a green"], ["a amber"], ["a red"], ["a green"]], ["broken a", "broken a", "green a"]],
    ["a test that is edited to fail", [["a green"], ["a red sharper"]], ["red a"]],
    ["a test that is renamed", [["a green body"], ["b green body"]], ["refactor"]],
    ["a copy of a test", [["a green body"], ["a green body", "b green body"]], ["never-red b"]],
    [
      "tests that change places",
      [
        ["a green", "b green"],
        ["b green", "a green"],
      ],
      ["refactor"],
    ],
    ["an undone deletion", [["a green", "b green"], ["a green"], ["a green", "b green"]], ["refactor", "refactor"]],
    ["a red test that is deleted", [["a green", "b red"], ["a green"]], ["green"]],
    [
      "`.only`, put in and taken out",
      [
        ["a green", "b green"],
        ["a skipped", "b green"],
        ["a red", "b green"],
      ],
      ["refactor", "broken a"],
    ],
    ["a list", [sameCode("a red"), sameCode("a red", "b todo"), sameCode("a red", "b red")], ["listed b", "red a b"]],
    ["a list and new code", [["a green"], ["a green", "b todo"]], ["refactor"]],
    ["a slip while refactoring", [["a green"], notCompiling(), ["a green"]], ["amber", "refactor"]],
    ["a slip on the way to green", [["a red"], notCompiling("a green"), ["a green"]], ["amber", "green a"]],
    [
      "a test that hid behind a type error",
      [["a green"], notCompiling("a green", "b green"), ["a green", "b green"]],
      ["amber", "never-red b"],
    ],
    [
      "an endless loop",
      [["a green", "b green"], { tests: ["a amber"], isCutShort: true, code: "for" }, ["a green", "b red"]],
      ["broken a", "broken b"],
    ],
    ["no change", [sameCode("a red"), sameCode("a red")], [undefined]],
  ])("should be told for %s", (_, saves, steps) => {
    expect(stepsOf(...saves)).toEqual(steps);
  });

  it("should take an unused @ts-expect-error for the assertion of its test", () => {
    const unused = { message: "Unused '@ts-expect-error' directive.", file, line: 2 };

    const { tests, problems } = withTypeErrors(saveOf(["a green", "b green"]).own, [unused]);

    expect([tests.map(({ state }) => state), problems]).toEqual([["green", "red"], []]);
  });
});

describe("The text of a test", () => {
  const test = 'it("adds", () => {\n  expect(sum([1], ")")).toBe(1);\n});\n';
  const textOf = (source, line = 1) => testTextsIn(source)(line);

  it.each([
    ["its title", test.replace("adds", 'says \\"hi\\"')],
    ["`.only`", test.replace("it(", "it.only(")],
    ["layout and comments", "it(\n'adds',\n() => { // GIVEN (\nexpect(sum([1,], ')')).toBe(1) },\n)"],
    ["line ends", test.replaceAll("\n", "\r\n")],
    ["what follows it", `${test}const helper = /\\(/;\nit("more", () => {});`],
  ])("should not depend on %s", (_, source) => {
    expect(textOf(source)).toBe(textOf(test));
  });

  it("should change with its assertion, even after a template of several lines", () => {
    const source = 'describe("x", () => {\n  it("a", () => {\n    f(`\n})\n`);\n    expect(1).toBe(1);\n  });\n});';

    expect(textOf(source, 2)).not.toBe(textOf(source.replace("toBe(1)", "toBe(2)"), 2));
  });

  it("should include the table of an it.each", () => {
    const source = 'it.each([\n  [1, 1],\n])("adds", (a, b) => {\n  expect(a).toBe(b);\n});';

    expect(textOf(source, 3)).not.toBe(textOf(source.replace("[1, 1]", "[1, 2]"), 3));
  });
});
