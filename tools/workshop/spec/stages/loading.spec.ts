import { describe, expect, it } from "vitest";
import { applyEdits } from "../../src/exercises/edits.js";
import { withoutAnswers } from "../../src/folders/plan-folder.js";
import { packFormat } from "../../src/folders/packed-curriculum.js";
import { StoredFormat } from "../../src/folders/stored-format.js";
import { atStage } from "../../src/index.js";
import { costOf } from "../../src/stages/cost.js";
import { cardReader } from "./card-reader.js";

const request = "stages/2/README.md";

describe("An open exercise", () => {
  it("should leave out of an earlier stage the code that the edge does not reach, and the tests of what is to come", async () => {
    const exercise = await cardReader({
      "src/index.ts": [/^/, 'import "./alarm.js";\n'],
      "src/alarm.ts": "export const alarm = 1;",
      "spec/alarm.spec.ts": 'import "./an-alarm.js";',
      "spec/an-alarm.ts": 'import "../src/alarm";',
    });

    const { solution, acceptance } = atStage(exercise, 1).answers;

    expect(Object.keys(solution).sort()).toEqual([
      "spec/card-reader.spec.ts",
      "spec/driver.ts",
      "spec/guard.spec.ts",
      "src/given/vendor/bolt.ts",
      "src/guard.ts",
      "src/index.ts",
    ]);
    expect(Object.keys(acceptance).sort()).toEqual(["spec/cards.spec.ts", "spec/driver.ts"]);
  });

  it("should let a request state a rule again, and hand out the third party that it names", async () => {
    const exercise = await cardReader({ [request]: ["3. ", "1. Only a higher card opens.\n3. "] });

    const { brief, newRules, handout } = exercise.stages[1];

    expect(brief.rules.map(({ text }) => text.slice(0, 8))).toEqual(["Only a h", "Any othe", "`createC"]);
    expect(newRules).toEqual([1, 3]);
    expect(Object.keys(handout)).toEqual([request, "src/given/vendor/latch.ts"]);
    expect(atStage(exercise, 1).brief.rules[0].text).toMatch(/^A card whose/);
  });

  it.each([
    [{ [request]: ["3. ", "4. "] }, "stages/2/README.md: Its rule 3 is numbered 4"],
    [{ [request]: null }, "stages/2/README.md: It is missing"],
    [{ "src/given/vendor/bell.ts": "" }, "bell.ts: Nobody gets this file"],
    [{ "exercise.ts": ['from: "naive"', 'from: "naif"'] }, 'wrong[0].from: There is no design named "naif"'],
    [
      { "exercise.ts": ["unitTests", 'earlier: { 1: [{ find: "zz", replace: "" }] }, unitTests'] },
      "earlier[1][0].find",
    ],
    [{ "exercise.ts": ["{ 2: {", "{ 3: {"] }, "stages[2]: Write one to three hints"],
  ])("should tell its author of the mistake in %j", async (changes, said) => {
    await expect(cardReader(changes)).rejects.toThrow(said);
  });

  it("should keep no answer of any stage in a folder without answers", async () => {
    const { exercises } = withoutAnswers({ topics: [], exercises: [await cardReader()] });

    expect(JSON.stringify(exercises)).not.toMatch(/Guard|mayEnter|rule 1\)/);
    expect(exercises[0].stages).toHaveLength(2);
  });

  it("should be refused by the first Redbar, whose own packs are still read", async () => {
    const released = new StoredFormat("exercise", 1, () => true);
    const open = await cardReader();
    const { stages, ...guided } = open;

    expect(() => released.parse(packFormat.print(open), "cards.pack")).toThrow("written by a newer Redbar");
    expect(packFormat.parse(released.print(guided), "cards.pack")).toMatchObject({ name: "cards" });
    expect(packFormat.parse(packFormat.print(open), "cards.pack").stages).toEqual(JSON.parse(JSON.stringify(stages)));
  });
});

describe("An edit", () => {
  it("should delete all up to the nearest text after its dots, and leave no gap", () => {
    const before = { "a.ts": "class A {\n  a() {}\n\n  b() {\n    go();\n  }\n}\ngo(); }\n" };

    const after = applyEdits(before, [{ find: "b() { … go(); }", replace: "" }], expect.fail);

    expect(after["a.ts"]).toBe("class A {\n  a() {}\n}\ngo(); }\n");
  });
});

describe("The cost of a request", () => {
  const free = { filesEdited: 0, linesEdited: 0, filesAdded: 0, testsRewritten: 0 };
  const test = (title, body) => `it("${title}", () => {\n  ${body}\n});\n`;
  const before = {
    "src/a.ts": 'import { b } from "./b.js";\nconst one = "1";\nconst two = 2;\nconst three = 3;\n',
    "spec/a.spec.ts": test("one", "one();") + test("two", "two();"),
  };

  it.each([
    [
      "nothing for imports, comments, layout and quotes",
      {
        "src/a.ts":
          "import {\n  b,\n  c,\n} from './b.js'\n/** One. */\nconst one='1'\n\n  const two = 2; // two\nconst three = 3;",
      },
      {},
    ],
    [
      "a replaced line once, and an added line",
      { "src/a.ts": 'const one = "I";\nconst two = 2;\nconst half = 2.5;\nconst three = 3;\n' },
      { filesEdited: 1, linesEdited: 2 },
    ],
    ["a new file, unless it was handed out", { "src/b.ts": "b();", "src/given/c.ts": "c();" }, { filesAdded: 1 }],
    [
      "a test that changed or is gone",
      { "spec/a.spec.ts": test("one", "one(1);") + test("three", "three();") },
      { testsRewritten: 2 },
    ],
    [
      "nothing for a test that was renamed or moved",
      { "spec/a.spec.ts": test("first", "one();"), "spec/b.spec.ts": test("two", "two();") },
      {},
    ],
  ])("should count %s", (_, changes, cost) => {
    expect(costOf(before, { ...before, ...changes })).toEqual({ ...free, ...cost });
  });

  it("should be nothing for files that are deleted whole", () => {
    expect(costOf(before, {})).toEqual(free);
  });
});
