import { describe, expect, it } from "vitest";
import { instrumented } from "../mutants/mutating.js";
import { runner, runOf } from "./a-runner.js";

const imports = 'import { beforeEach, describe, expect, it } from "vitest";\n';
const endings = ({ tests }) => tests.map(({ state, failure }) => failure?.cause ?? state);

describe("a deadlock", () => {
  // Longer than this test may take, so a run that sits out the wait fails it.
  const limits = { waitMs: 3_600_000, endsDeadlocks: true };
  const waitingFor = (promise) =>
    runner.run(runOf(`${imports} it("one", () => ${promise}); it("two", () => ${promise});`, { limits }));

  it("should time out each test that meets one, without the wait", async () => {
    const result = await waitingFor("new Promise(() => {})");

    expect(endings(result)).toEqual(["timeout", "timeout"]);
    expect(result.deadlocked).toBe(true);
  });

  it.each([
    ["a timer", "new Promise((wake) => setTimeout(wake, 30))"],
    ["a timer that does not hold the process", "new Promise((wake) => setTimeout(wake, 30).unref())"],
    ["the disk", 'import("node:fs/promises").then((fs) => fs.readdir("."))'],
  ])("should not be taken for one when a test waits for %s", async (_, promise) => {
    expect(endings(await waitingFor(promise))).toEqual(["passed", "passed"]);
  });

  it("should only be reported on correct code, whose wait Node may not know of", async () => {
    const spec = `${imports} it("waits", () => new Promise((wake) => AbortSignal.timeout(30).onabort = wake));`;

    expect(await runner.run(runOf(spec))).toMatchObject({ deadlocked: true, tests: [{ state: "passed" }] });
  });
});

describe("an endless loop far from its mutant", () => {
  it("should be ended by the count of all the code that runs", async () => {
    const code = "const step = 2 - 1 - 0.5;\nexport function count() { let n = 0; while (n !== 3) n = n + step; }";
    const { files, mutants } = await instrumented({ "b.ts": code }, { operators: "stryker" });
    const { id } = mutants.find(({ replacement }) => replacement === "2 + 1");
    const spec = `${imports} import { count } from "./b.js"; it("counts", () => count());`;
    const runWith = (mutant) => runner.run(runOf(spec, { mutant: { ...mutant, hitLimit: 9, reachLimit: 99 } }, files));

    expect(endings(await runWith({ id }))).toEqual(["hits"]);
    expect(endings(await runWith({ id: "none" }))).toEqual(["passed"]);
  });
});

describe("a run of some of the tests", () => {
  const fails = "(...args) => { throw new Error(expect.getState().currentTestName); }";

  it.each([
    ["nested suites", `it("a", F); describe("b", () => { it("c", F); describe("d", () => it("e", F)); it("f", F); });`],
    ["tables", `it.each([1, 2])("a %s", F); describe.each([1, 2])("b %s", () => it.for([3, 4])("c %s", F));`],
    ["a suite with no name", `describe("", () => {}); it("a", F); describe("", () => it("b", F)); it("c", F);`],
    ["tests that do not run", `it.skip("a", F); it.todo("b"); describe.todo("c"); it("d", F); it.fails("e", F);`],
    ["options", `it("a", { timeout: 99 }, F); it.concurrent("b", F); it.skipIf(false)("c", F);`],
    ["fixtures", `const mine = it.extend({ x: 1 }); it("a", F); mine("b", ({ x }) => (F)()); it("c", F);`],
    ["a suite that awaits", `describe("a", async () => { it("b", F); await 0; it("c", F); }); it("d", F);`],
    ["`.only`", `it("a", F); it.only("b", F); it("c", F);`],
  ])("should give each the result that it has in the whole run, with %s", async (_, tests) => {
    const spec = imports + tests.replace(/\bF\b/g, fails);
    const told = ({ id, state, failure }) => ({ id, state, message: failure?.message });
    const whole = (await runner.run(runOf(spec))).tests.map(told);

    const singly = await Promise.all(whole.map(({ id }) => runner.run(runOf(spec, { only: [id] }))));

    expect(whole.length).toBeGreaterThan(2);
    expect(singly.flatMap((result) => result.tests.map(told))).toEqual(whole);
  });
});

it("should give a module that was compiled before new state, and Node's own `vm`", async () => {
  const spec = `${imports} import vm from "node:vm"; import { calls } from "./calls.js";
    const compiled = [vm.runInThisContext("1"), vm.runInThisContext("2")];
    it("starts afresh", () => expect([calls.push("one"), ...compiled]).toEqual([1, 1, 2]));`;
  const run = runOf(spec, {}, { "calls.ts": "export const calls: string[] = [];" });

  expect([await runner.run(run), await runner.run(run)].flatMap(endings)).toEqual(["passed", "passed"]);
});

describe("an assertion", () => {
  it.each([
    ["expect(1).to.be.one", "failed"],
    ["expect(1).not.toBeOne", "failed"],
    ["expect(1).toBe.one", "failed"],
    ["expect(1).toBe(1).one", "failed"],
    ["await expect(Promise.resolve(1)).resolves.one", "passed"],
    ["await expect(Promise.resolve(1)).resolves.not.one", "passed"],
    ["await expect(Promise.resolve(1)).resolves.toBeOne()", "failed"],
    ["await expect.poll(() => 1).one", "failed"],
    ["expect.soft(1).toBe(2)", "failed"],
    ["expect.assertions(2); expect(1).toBe(1)", "failed"],
    ["expect.assertions(2); expect(1).toBe(1); expect(1).not.toBe(2)", "passed"],
    ["await expect(1)", "passed"],
    ["expect([1]).to.be.an('array').that.has.lengthOf(1)", "passed"],
    ["await expect(Promise.reject(new Error('no'))).rejects.toThrow('no')", "passed"],
    ["expect.extend({ toBeOne: (n) => ({ pass: n === 1, message: String }) }); expect(2).not.toBeOne()", "passed"],
  ])("should end the same with and without detail: %s", async (assertion, ending) => {
    const spec = `${imports} it("asserts", async () => { ${assertion}; });`;

    const results = [await runner.run(runOf(spec)), await runner.run(runOf(spec, { detailed: true }))];

    expect(results.flatMap(endings)).toEqual([ending, ending]);
  });
});
