import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { describe, expect, it, onTestFinished } from "vitest";
import { gate, placeOfProblem } from "../../src/index.js";
import { checker, checkout, solution } from "../checks/data-dispatch.js";

const [starter, answers] = ["packages", "solutions"].map((side) => `${side}/protocols/01-data-dispatch`);
const [brief, description] = [`${starter}/README.md`, `${answers}/exercise.ts`];
const [reference, referenceSpec] = [`${answers}/src/data-dispatch.ts`, `${answers}/spec/data-dispatch.spec.ts`];
const scenarios = `${answers}/scenarios.ts`;
const alternative = `${answers}/alternatives/defensive-copy/data-dispatch.ts`;

/** Gates a copy of data-dispatch. A change is a file's new text, a `[find, replace]` pair, or null to delete it. */
async function gateWith(changes) {
  const root = mkdtempSync(path.join(tmpdir(), "redbar gate "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const folder of [starter, answers])
    cpSync(path.join(checkout, folder), path.join(root, folder), { recursive: true });
  for (const [name, change] of Object.entries({ "packages/protocols/README.md": "# Protocols", ...changes })) {
    const file = path.join(root, name);
    mkdirSync(path.dirname(file), { recursive: true });
    if (change === null) rmSync(file, { recursive: true, force: true });
    else writeFileSync(file, Array.isArray(change) ? readFileSync(file, "utf8").replace(...change) : change);
  }
  const report = await gate(checker, root, { names: [] });
  const problems = [...report.exercises, ...report.topics].flatMap((each) => each.problems);
  return { ...report, said: problems.map((each) => `${placeOfProblem(each)}: ${each.message}`).join("\n"), problems };
}

const addField = (field) => ({ [description]: ['kind: "build",', `kind: "build", ${field},`] });
const asKind = (kind, more = "") => ({ [description]: ['kind: "build",', `kind: "${kind}", ${more}`] });
const solvedStarter = { [`${starter}/src/data-dispatch.ts`]: solution["src/data-dispatch.ts"] };
const withDeadCode = { [reference]: ["this.channel.open();", "void data.at(1); this.channel.open();"] };

describe("the gate", () => {
  it("should accept a sound exercise", async () => {
    const { said, sound, exercises } = await gateWith({});

    expect(said).toBe("");
    expect({ sound, exercises }).toMatchObject({
      sound: true,
      exercises: [{ name: "data-dispatch", faults: 9, mutants: 10 }],
    });
  });

  it.each([
    ["an exercise with no scenarios", { [scenarios]: null }, /scenarios\.ts: It is missing/],
    [
      "scenarios that miss a fault",
      { [scenarios]: ['"nothing", "send", "open"', '"nothing", "send"'] },
      /No scenario finds rule 6 broken when the channel was closed after it had failed to open/,
    ],
    [
      "a scenario that compares what the brief leaves open",
      { [scenarios]: ["sent = [...data];", "sent = [...data, Number(data === current.data)];"] },
      /says that the alternative defensive-copy breaks rule 3/,
    ],
    [
      "a wrong answer that is accepted",
      addField('wrong: [{ name: "same", dodges: "changes nothing", refusedBy: "clean" }]'),
      /wrong\[0\]: `clean` accepts an answer that changes nothing/,
    ],
    [
      "a wrong answer that fails only by a slip",
      addField('wrong: [{ name: "starter", dodges: "is not begun", refusedBy: "behaves", keeps: ["src"] }]'),
      /wrong\[0\]: It fails `passes`, so it proves nothing/,
    ],
    ["a repair exercise with no wrong answers", asKind("repair"), /wrong: A repair exercise needs its 2 cheapest/],
    [
      "a red solution",
      { [referenceSpec]: ["toBeSilent()", "toBe(() => channel.open())"] },
      /spec\.ts:\d+: The solution fails `passes`/,
    ],
    [
      "a solution that does not compile",
      { [`${answers}/src/extra.ts`]: "export const n: number = '';" },
      /extra\.ts:1: The solution fails `compiles`/,
    ],
    [
      "a reference test that asserts nothing",
      { [referenceSpec]: [/$/, 'it("idles (rule 1)", () => {});'] },
      /The solution fails `clean`.*\[no-assertion\]/,
    ],
    [
      "a reference spec with a smell that is only advice",
      { [referenceSpec]: [/const channel = /, 'const spare = mock<Channel>("spare"); $&'] },
      /has a smell.*\[no-unused-mock\]/,
    ],
    [
      "a starter that is done",
      { ...solvedStarter, [`${starter}/spec/data-dispatch.spec.ts`]: solution["spec/data-dispatch.spec.ts"] },
      /The starter is already done/,
    ],
    [
      "a starter that fails on another check than its kind's",
      asKind("specify"),
      /must fail first on `catches`, but this one stops at `passes`/,
    ],
    [
      "a refactor starter whose flaw no rule finds",
      asKind("refactor", 'design: { "no-system-time": true },'),
      /design: No design rule finds/,
    ],
    [
      "a repair starter without its smell",
      asKind("repair", 'smells: ["no-unused-mock"],'),
      /smells: .* does not have the smell no-unused-mock/,
    ],
    [
      "a fault that the reference spec misses",
      { [description]: ["data.length === 0", "data.length === 9999"] },
      /faults\[8\]: The reference spec stays green when empty data/,
    ],
    [
      "a mutant that the reference spec misses",
      withDeadCode,
      /data-dispatch\.ts:\d+: The reference spec misses a mutant/,
    ],
    [
      "an alternative that the reference spec refuses",
      { [alternative]: ["data.slice()", "data.slice(1)"] },
      /fails `fair`.*sends a copy/,
    ],
    [
      "an alternative that does not compile",
      { [alternative]: ["const copy =", "const copy: string ="] },
      /alternatives\[0\]: It does not compile/,
    ],
    [
      "an alternative that breaks a design rule",
      { ...addField('design: { "no-system-time": true }'), [alternative]: ["const copy", "Date.now(); const copy"] },
      /alternatives\[0\]: It breaks the design rule no-system-time/,
    ],
    [
      "no alternative",
      { [description]: [/alternatives: \[[^\]]*\]/, "alternatives: []"], [`${answers}/alternatives`]: null },
      /alternatives: There is none/,
    ],
    [
      "a fault that does not compile",
      { [description]: ["data.slice(0, -1)", "data.length"] },
      /faults\[7\]: It does not compile/,
    ],
    [
      "a fault that cites another rule than it breaks",
      { [description]: ["rule: 4", "rule: 1"] },
      /faults\[8\]\.rule: No test of rule 1 fails/,
    ],
    [
      "a rule with no test and no fault",
      { [brief]: ["\n## Left open", "7. It is polite.\n\n## Left open"] },
      /Rule 7 has no reference test[^]*Rule 7 has no fault/,
    ],
    ["a test that cites no rule", { [referenceSpec]: [" (rule 3)", ""] }, /cites no rule/],
    [
      "a reference spec that goes past the contract",
      { [referenceSpec]: [/^/, 'import {} from "../src/channel.js";\n'] },
      /It imports src\/channel\.js/,
    ],
    [
      "a stale excuse",
      addField('excused: [{ operator: "CallRepeat", code: "this.channel.flush()", reason: "idle" }]'),
      /excused\[0\]: It is stale/,
    ],
    [
      "an excuse for a real bug",
      addField('excused: [{ operator: "CallRepeat", code: "this.channel.open()", reason: "idle" }]'),
      /fails `fair`.*rejects a change/,
    ],
    [
      "mutants hidden by a comment",
      { [reference]: [/^/, "// Stryker disable all\n"] },
      /A `Stryker disable` comment hides mutants/,
    ],
    [
      "a contract with another name",
      { [`${starter}/src/index.ts`]: [/$/, "export const extra = 1;"] },
      /only the starter exports `extra`/,
    ],
    [
      "a contract with another type",
      { [`${starter}/src/channel.ts`]: ["close(): void", "close(force?: boolean): void"] },
      /public type of `Channel`/,
    ],
    [
      "given code that differs",
      { [`${starter}/src/given/a.ts`]: "export const a = 1;" },
      /src\/given\/ must be the same/,
    ],
    ["an empty debrief", { [`${answers}/README.md`]: "# Debrief\n" }, /README\.md: The debrief is empty/],
    [
      "an unknown design rule",
      addField('design: { "no-gotos": true }'),
      /design: There is no design rule named "no-gotos"/,
    ],
    ["an unknown option of a design rule", addField('design: { "no-peer-chain": { alow: [] } }'), /design: .*alow/],
    // The rest are found on reading.
    ["no debrief", { [`${answers}/README.md`]: null }, /solutions.*README\.md: It is missing/],
    ["no starter", { [starter]: null }, /packages.*README\.md: It is missing/],
    ["two hints", { [description]: [/hints: \[\n.*/, "hints: ["] }, /exercise\.ts, hints: Write three hints/],
    [
      "a misspelt field",
      { [description]: ["story:", "stroy:"] },
      /faults\[0\]: There is no field "stroy"\. Did you mean "story"\?/,
    ],
    ["a syntax error in the description", { [description]: ['kind: "build",', 'kind: "build"'] }, /exercise\.ts:6: /],
    [
      "a fault that does not apply",
      { [description]: ['find: "send(data);"', 'find: "transmit(data);"'] },
      /faults\[7\]\.edits\[0\]\.find: .* does not hold/,
    ],
    [
      "a fault that cites no rule of the brief",
      { [description]: ["rule: 4", "rule: 40"] },
      /faults\[8\]\.rule: The brief has no rule 40/,
    ],
    ["a brief with no task", { [brief]: ["## Task", "## To do"] }, /README\.md: It has no "## Task" section/],
  ])("should refuse %s, by name", async (_, changes, problem) => {
    const { said, sound, exercises } = await gateWith(changes);

    expect(said).toMatch(problem);
    expect({ sound, exercises }).toMatchObject({ sound: false, exercises: [{ name: "data-dispatch", sound: false }] });
  });

  it("should print the excuse that fits a missed mutant, and then limit a topic's excuses", async () => {
    const withTwoSpare = { [reference]: ["this.channel.open();", "void [true]; this.channel.open();"] };
    const { problems } = await gateWith(withTwoSpare);
    const excuses = problems.map(({ detail }) => detail.replace('reason: ""', 'reason: "nothing reads it"'));

    const { said, sound } = await gateWith({ ...withTwoSpare, ...addField(`excused: [${excuses}]`) });

    expect(said).toMatch(
      /^solutions\/protocols: \d+ of the topic's \d+ mutants are excused, which is more than one in 20[^\n]*$/,
    );
    expect(sound).toBe(false);
  });

  it("should accept the one excuse that it prints, in a topic of under twenty mutants", async () => {
    const [{ detail }] = (await gateWith(withDeadCode)).problems;

    const excuse = detail.replace('reason: ""', 'reason: "nothing reads it"');

    expect((await gateWith({ ...withDeadCode, ...addField(`excused: [${excuse}]`) })).said).toBe("");
  });

  it("should refuse a topic with no introduction", async () => {
    const { said } = await gateWith({ "packages/protocols/README.md": null });

    expect(said).toBe("packages/protocols/README.md: The topic has no introduction. Write its idea in a page.");
  });
});
