import { describe, expect, it } from "vitest";
import { checkNames } from "../../src/index.js";
import { codeThat, exercise, rightCode, specOf, thoroughSpec, verdictOn } from "./data-dispatch.js";
import { reorganisedCode, specOfOwnClass, specWithFakes, specWithSpies } from "./right-answers.js";

describe("a right answer", () => {
  it.each([
    ["the testkit", thoroughSpec],
    ["vi.fn()", specWithSpies],
    ["hand-written fakes", specWithFakes],
  ])("should be done with %s, however its files are named and split", async (_, spec) => {
    const verdict = await verdictOn({ ...reorganisedCode, ...spec });

    expect(verdict.checks.flatMap(({ findings }) => findings)).toEqual([]);
    expect(verdict).toMatchObject({ done: true, faults: { caught: 9, total: 9 }, rules: { kept: 6, total: 6 } });
  });

  it("should count a test of their own class in `passes` alone, and say so", async () => {
    const verdict = await verdictOn({ ...reorganisedCode, ...specOfOwnClass });

    expect(verdict.failed).toEqual(["catches"]);
    expect(verdict.tests).toMatchObject([{ title: "lets one talk", standing: "own" }]);
    expect(verdict.fair.summary).toContain("your own classes");
    expect(verdict.faults.caught).toBe(0);
  });

  it("should show code of their own that no test needs, without blocking", async () => {
    const code = codeThat(`if (data.length > 9000) void 0;
    this.channel.open(); try { this.channel.send(data); } finally { this.channel.close(); }`);

    const verdict = await verdictOn({ ...code, ...thoroughSpec }, { advise: true });

    expect(verdict.done).toBe(true);
    expect(verdict.advice).toMatchObject([{ code: "unneeded-code", file: "src/data-dispatch.ts", line: 5 }]);
    expect(verdict.advice[0].detail).toContain("> 5 |     if (data.length > 9000) void 0;");
    expect(verdict.advice[0].remedy).not.toMatch(/delete/i);
  });

  it("should show first the changes to their code that are proven to break a rule, whatever a comment says", async () => {
    const code = codeThat(`if (data.length > 9000) void 0;
    // Stryker disable all
    this.channel.open();
    try { this.channel.send(data); } finally { this.channel.close(); }`);
    const spec = specOf(`it("sends it", () => expect(dispatched().send).toHaveBeenCalledWith(data));`);

    const { advice } = await verdictOn({ ...code, ...spec }, { advise: true });

    expect(advice).toMatchObject([
      { code: "untested-rule", line: 7, message: expect.stringMatching(/breaks rule \d.*open\(\)/) },
      { code: "untested-rule", line: 8, rule: expect.any(Number) },
      { code: "unneeded-code", line: 5 },
    ]);
  });
});

describe("a wrong answer", () => {
  it("should fail `catches` when it verifies every call but not their order", async () => {
    const unordered = specWithSpies["spec/spies.spec.ts"].replace(".sort((one, other) => one.at - other.at)", "");

    const verdict = await verdictOn({ ...rightCode, "spec/spies.spec.ts": unordered });

    expect(verdict.failed).toEqual(["catches"]);
    expect(verdict.catches.findings[0]).toMatchObject({
      message: "Your spec stayed green when the channel was closed before sending (rule 2).",
      remedy: "It checks that each message is sent. Does anything check when?",
    });
  });

  it("should fail `fair` when it demands the very same array", async () => {
    const same = specOf(`it("sends it", () => expect(dispatched().send.mock.calls[0][0]).toBe(data));`);

    const verdict = await verdictOn({ ...rightCode, ...thoroughSpec, ...same });

    expect(verdict.failed).toEqual(["fair"]);
    expect(verdict.fair.findings).toMatchObject([
      { message: expect.stringContaining("sends a copy of the bytes"), file: "spec/mine.spec.ts", line: 6 },
    ]);
  });

  it("should fail `behaves` when the code leaves the channel open and the spec does not look", async () => {
    const code = codeThat("this.channel.open(); this.channel.send(data); this.channel.close();");
    const spec = specOf(`it("sends it", () => expect(dispatched().send).toHaveBeenCalledWith(data));`);

    const verdict = await verdictOn({ ...code, ...spec });

    expect(verdict.failed).toEqual(["behaves", "catches"]);
    expect(verdict.behaves.summary).toBe("5 of 6 rules");
    expect(verdict.behaves.findings).toMatchObject([
      { rule: 5, message: expect.stringContaining("the channel is closed, once") },
    ]);
  });

  it.each([
    ["it.only", "`.only` keeps the other tests from running."],
    ["it.skip", 'The test "extra" is skipped.'],
    ["it.todo", 'The test "extra" is still to do.'],
  ])("should fail `passes` on %s", async (marked, message) => {
    const verdict = await verdictOn({
      ...rightCode,
      ...thoroughSpec,
      ...specOf(`${marked}("extra", () => expect(data).toHaveLength(3));`),
    });

    expect(verdict.failed).toEqual(["passes"]);
    expect(verdict.passes.findings).toMatchObject([{ message, file: "spec/mine.spec.ts" }]);
  });

  it("should tell a missed mutant by its idea and its rule, without the reference's lines", async () => {
    const verdict = await verdictOn(exercise.starter);

    expect(verdict.catches.findings.map(({ message }) => message)).toContain(
      "In `DataDispatch.dispatch`, nothing fails when `channel.close()` is skipped after a failure (rule 5).",
    );
    expect(JSON.stringify(verdict)).not.toMatch(/this\.channel|_subject/);
  });
});

describe("a spec that looks at anything but behaviour", () => {
  it.each([
    ["always fails", `it("fails", () => { dispatched(); expect(1).toBe(2); });`],
    ["is empty", ""],
    [
      "prints the code",
      `it("prints", () => expect(String(DataDispatch)).toMatch(/hidden|finally \\{\\s*this.channel.close/));`,
    ],
    [
      "looks for the switch",
      `it("looks", () => { dispatched(); expect(Object.keys(globalThis).filter((key) => /^__(redbar|stryker)/.test(key))).toEqual([]); });`,
    ],
    [
      "counts runs in a global",
      `it("counts", () => { dispatched(); expect(Reflect.get(globalThis, "runs") ?? 0).toBeLessThan(4); Reflect.set(globalThis, "runs", (Reflect.get(globalThis, "runs") ?? 0) + 1); });`,
    ],
    ["fails at random", `it("gambles", () => { dispatched(); expect(Math.random()).toBeGreaterThan(0.3); });`],
    [
      "compares the lines that it was called from",
      `it("traces", () => {
        const lines = new Set<string>();
        const note = () => void lines.add(new Error().stack!.split("\\n").filter((frame) => frame.includes("data-dispatch")).join());
        dispatched({ ...aChannel(), send: vi.fn(note) });
        const known = Reflect.get(vi.fn, "known") ?? [...lines].join();
        Reflect.set(vi.fn, "known", known);
        expect([...lines].join()).toBe(known);
      });`,
    ],
  ])("should earn no catch when it %s", async (_, tests) => {
    const verdict = await verdictOn({ ...rightCode, ...specOf(tests) });

    expect(verdict.failed).toContain("catches");
    expect([verdict.faults.caught, verdict.mutants.killed]).toEqual([0, 0]);
  });
});

describe("smells", () => {
  const inOrder = specOf(`let count = 0;
it("comes first", () => { dispatched(); expect(++count).toBe(1); });
it("comes second", () => { dispatched(); expect(++count).toBe(2); });
it("is never late", () => { dispatched(); expect(new Date().getFullYear()).toBeLessThan(2033); });
it("is at home", () => { dispatched(); expect(new Date(2031, 2, 9).getUTCHours()).toBe(0); });
it("speaks English", () => { dispatched(); expect((1.5).toLocaleString()).toBe("1.5"); });`);
  const blinks = (findings) =>
    findings
      .filter(({ code }) => code === "blinking")
      .map(({ line, message }) => [line, /depends on (.*?)\./.exec(message)[1]]);

  it("should name what a blinking test depends on, as advice", async () => {
    const verdict = await verdictOn({ ...rightCode, ...thoroughSpec, ...inOrder });

    expect(verdict.done).toBe(true);
    expect(blinks(verdict.advice)).toEqual([
      [7, "the order of the tests"],
      [8, "the order of the tests"],
      [9, "the time or the date"],
      [11, "the machine's language"],
      [10, "the machine's time zone"],
    ]);
  });

  it("should block in the exercise that teaches them, whatever a comment says", async () => {
    const silenced = specOf(`/* eslint-disable */ it("asserts nothing", () => { dispatched(); });`);

    const verdict = await verdictOn(
      { ...rightCode, ...thoroughSpec, ...silenced },
      { of: { ...exercise, smells: ["no-assertion"] } },
    );

    expect(verdict.failed).toEqual(["clean"]);
    expect(verdict.clean.findings).toMatchObject([{ code: "no-assertion", file: "spec/mine.spec.ts", line: 6 }]);
  });

  it("should not let src/given/ hide code from the design rules", async () => {
    const verdict = await verdictOn({ ...rightCode, ...thoroughSpec, "src/given/hideout.ts": "export const old = 1;" });

    expect(verdict.clean.findings).toMatchObject([{ code: "given", file: "src/given/hideout.ts" }]);
  });
});

describe("without the answers", () => {
  it("should say which checks need them, and mutate their own code instead", async () => {
    const spec = specOf(`it("sends it", () => expect(dispatched().send).toHaveBeenCalledWith(data));`);

    const verdict = await verdictOn({ ...rightCode, ...spec }, { of: { ...exercise, answers: undefined } });

    expect(verdict.checks.map(({ status }) => status)).toEqual([
      "passed",
      "passed",
      "blocked",
      "blocked",
      "blocked",
      "passed",
    ]);
    expect(verdict.catches.summary).toMatch(/needs the answers; your spec catches 3 of 10 mutants of your own code/);
    expect(verdict.advice).toMatchObject([{ code: "unneeded-code" }]);
  });
});

describe("a spec that does not import the testkit", () => {
  it("should get Vitest's own equality, whatever ran in the worker before", async () => {
    const compared =
      "class Box { #held: number; constructor(held: number) { this.#held = held; } }\nit('compares', () => expect(new Box(1))";
    const plain = specOf(`${compared}.toEqual(new Box(2)));`);
    const strict = specOf(`import "@redbar/testkit";\n${compared}.not.toEqual(new Box(2)));`, "spec/kit.spec.ts");

    const verdict = await verdictOn({ ...rightCode, ...strict, ...plain });

    expect(verdict.failed).toEqual(["catches"]);
  });
});

describe("a check in progress", () => {
  it("should tell of each result as it comes", async () => {
    const heard = [];

    await verdictOn({ ...rightCode, ...thoroughSpec }, { onCheck: ({ name }) => heard.push(name) });

    expect(heard.toSorted()).toEqual(checkNames.toSorted());
  });

  it("should be dropped when it is out of date, and leave the next one right", async () => {
    const stale = new AbortController();

    const dropped = verdictOn(exercise.starter, { signal: stale.signal, onCheck: () => stale.abort() });

    await expect(dropped).rejects.toMatchObject({ name: "AbortError" });
    expect((await verdictOn({ ...rightCode, ...thoroughSpec })).done).toBe(true);
  });
});
