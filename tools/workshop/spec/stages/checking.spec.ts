import { describe, expect, it } from "vitest";
import { scoreOf } from "../../src/grading/score.js";
import { gate, placeOfProblem } from "../../src/index.js";
import { checker, verdictOn } from "../checks/data-dispatch.js";
import { cardReader, inCheckout } from "./card-reader.js";

const exercise = await cardReader();
const [first, last] = exercise.stages.map(({ answers }) => answers.solution);
const check = (files, options = {}) => verdictOn(files, { of: exercise, ...options });
const edited = (files, file, ...change) => ({ ...files, [file]: files[file].replace(...change) });

/** Its spec leaves the door's own level untried. */
const lazy = edited(last, "spec/guard.spec.ts", "cardLevel: 5", "cardLevel: 6");

describe("In an open exercise", () => {
  it("a missed mutant should be shown with their line, the change and the rule, whatever a comment says", async () => {
    const { failed, catches } = await check(edited(lazy, "src/guard.ts", /^/, "/* Stryker disable all */ "));

    expect(failed).toEqual(["catches"]);
    expect(catches.findings).toMatchObject([
      {
        message: "With line 13 of your code changed like this, rule 1 breaks, and your spec stays green.",
        detail:
          "- if (cardLevel >= this.doorLevel) this.door.open();\n+ if (cardLevel > this.doorLevel) this.door.open();",
        file: "src/guard.ts",
        rule: 1,
      },
    ]);
  });

  it("a mutant that breaks no rule should be advice, and no more", async () => {
    const spare = edited(last, "src/guard.ts", "if (", "if (Number.isNaN(cardLevel)) return;\n    if (");

    const { done, advice } = await check(spare, { advise: true });

    expect(done).toBe(true);
    expect(advice).toMatchObject([{ file: "src/guard.ts", line: 13, code: "unneeded-code" }]);
  });

  it("padding should gain no point, although its mutants are caught", async () => {
    const padding = 'if (1 + 1 !== 2 || [1].length < 1) throw new Error("never");\n'.repeat(5);
    const padded = edited(lazy, "src/guard.ts", "if (", `${padding}if (`);

    const [starter, plain, more] = await Promise.all([exercise.starter, lazy, padded].map((files) => check(files)));

    expect(more.mutants.killed).toBeGreaterThan(plain.mutants.killed);
    expect(scoreOf(more, starter)).toBe(scoreOf(plain, starter));
    expect(scoreOf(plain, starter)).toBeLessThan(90);
  });

  it.each([
    ["reads the code", 'expect(String(Guard)).not.toContain("cardLevel > this");'],
    ["fails at random", "expect(crypto.getRandomValues(new Uint8Array(1))[0]).toBeLessThan(50);"],
  ])("a test that %s should not catch the mutant that the others miss", async (_, assertion) => {
    const spec = `import { expect, it } from "vitest";
      import { Guard } from "../src/guard.js";
      it("should look busy", () => { new Guard({ open() {}, shut() {} }, 5).cardShown(5); ${assertion} });`;

    const { mutants } = await check({ ...lazy, "spec/cheat.spec.ts": spec });

    expect(mutants.total - mutants.killed).toBe(1);
  });

  it.each([
    ["a string", edited(lazy, "src/guard.ts", "cardLevel >= this.doorLevel", 'eval("cardLevel >= this.doorLevel")')],
    [
      "src/given/",
      {
        ...edited(
          lazy,
          "src/guard.ts",
          /^([^]*)cardLevel >= this.doorLevel/,
          'import { is } from "./given/is.js";$1is(cardLevel, this.doorLevel)',
        ),
        "src/given/is.ts": "export const is = (card: number, door: number) => card >= door;",
      },
    ],
  ])("a decision that hides from the mutants in %s should earn the spec nothing", async (_, files) => {
    expect(await check(files)).toMatchObject({ done: false, rules: { kept: 3, specified: 0 } });
  });

  it("a decision that only a test through the edge catches should fail `clean`", async () => {
    const { failed, clean } = await check(exercise.answers.wrong[0].files);
    const edgeOnly = await check({ ...last, "spec/guard.spec.ts": exercise.answers.acceptance["spec/cards.spec.ts"] });

    expect([failed, edgeOnly.failed]).toEqual([["clean"], ["clean"]]);
    expect(clean.findings.map(({ code }) => code)).toEqual(["no-decision-in-adapter", "needs-unit-test"]);
    expect(edgeOnly.clean.findings).toMatchObject([{ code: "needs-unit-test", file: "src/guard.ts", line: 13 }]);
  });

  it("work should be done up to its own stage, and get part marks for all stages", async () => {
    const [starter, upToFirst, whole] = await Promise.all([
      check(exercise.starter),
      check(first, { stage: 1 }),
      check(first),
    ]);

    expect(upToFirst).toMatchObject({ done: true, stage: { number: 1, total: 2 } });
    expect(whole).toMatchObject({ done: false, failed: ["behaves"], rules: { kept: 2, specified: 2, total: 3 } });
    expect(whole.behaves.findings[0].message).toBe('Stage 2 of 2 is not done: "Another lock".');
    expect(scoreOf(whole, starter)).toBe(56);
  });

  it("work that has gone on to another edge should still be done at the stage before", async () => {
    expect(await check(last, { stage: 1 })).toMatchObject({ done: true, rules: { kept: 2, total: 2 } });
  });

  it("a stage that does not exist should be refused", async () => {
    await expect(check(last, { stage: 3 })).rejects.toThrow("cards has no stage 3. Choose one from 1 to 2.");
  });
});

describe("The gate of an open exercise", () => {
  it("should name the stage and the file of each problem", async () => {
    const changes = {
      "alternatives/functions/earlier/1/src/index.ts": ["bolt.move(1)", "bolt.move(0)"],
      "naive/src/index.ts": [/if \(.*\n.*/, "latch[cardLevel >= doorLevel ? 'release' : 'engage']();"],
      "naive/earlier/1/src/index.ts": [/if \(.*\n.*/, "bolt.move(cardLevel >= doorLevel ? 0 : 1);"],
      "acceptance/latch.spec.ts": ["(rule 3)", "(rule 1)"],
      "exercise.ts": ['refusedBy: "clean"', 'refusedBy: "behaves"'],
      "starter/README.md": ["## Design", "## Style"],
    };

    const { exercises } = await inCheckout(changes, (root) => gate(checker, root, { names: [] }));
    const said = exercises[0].problems.map((each) => `${placeOfProblem(each)}: ${each.message}`).join("\n");

    expect(said).toMatch(/card-reader.spec.ts:\d+: At stage 1, the alternative fails `passes`/);
    expect(said).toContain("Stage 2 costs the naive design 2 lines edited and 0 tests rewritten, and ours 2");
    expect(said).toContain("At stage 2, rule 3 has no acceptance test");
    expect(said).toContain("At stage 2, one-function: `behaves` accepts an answer that is one function");
    expect(said).toContain("At stage 1, `clean` refuses no dodge with tests at the edge only");
    expect(said).toContain('It has no "## Design" section');
  });

  it("should refuse a mutant of our design that no acceptance test proves", async () => {
    const changes = { "src/guard.ts": ["if (", 'String("spare");\n    if ('] };

    const { exercises } = await inCheckout(changes, (root) => gate(checker, root, { names: [] }));

    expect(exercises[0].problems).toMatchObject([
      {
        line: 13,
        message: expect.stringMatching(/^No acceptance test fails/),
        detail: expect.stringContaining("spare"),
      },
    ]);
  });
});
