import { describe, expect, it } from "vitest";
import { instrumented } from "../mutants/mutating.js";
import { runner, runOf } from "./a-runner.js";

const imports = 'import { beforeEach, describe, expect, it } from "vitest";\n';
const endings = ({ tests }) => tests.map(({ state, failure }) => failure?.cause ?? state);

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

it("should give a module new state in each run", async () => {
  const spec = `${imports} import { calls } from "./calls.js"; it("starts afresh", () => expect(calls.push(1)).toBe(1));`;
  const run = runOf(spec, {}, { "calls.ts": "export const calls: number[] = [];" });

  expect([await runner.run(run), await runner.run(run)].flatMap(endings)).toEqual(["passed", "passed"]);
});

it("should fail an `.only`, unless the run allows it", async () => {
  const spec = `${imports} it.only("one", () => {}); it("two", () => {});`;

  expect(endings(await runner.run(runOf(spec, { allowOnly: true })))).toEqual(["passed", "skipped"]);
  expect(endings(await runner.run(runOf(spec)))).toEqual(["only", "skipped"]);
});
