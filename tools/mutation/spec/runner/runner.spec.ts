import { describe, expect, it } from "vitest";
import type { Limits } from "../../src/index.js";
import { packagesFrom, root, runner } from "./a-runner.js";

const imports = `import { chai, expect, it, vi } from "vitest"; import assert from "node:assert"; import fs from "node:fs";`;

function run(body: string, files = {}, limits: Partial<Limits> = {}) {
  const spec = `${imports}\nit("test", async () => {\n${body}\n});`;
  const version = { root, packagesFrom, files: { ...files, "a.spec.ts": spec } };
  return runner.run({ version, specs: [{ path: "a.spec.ts" }], limits: { cpuMs: 30_000, ...limits } });
}

const stateOf = async (...args: Parameters<typeof run>) => {
  const { tests, suiteFailures, stall } = await run(...args);
  return tests[0]?.failure?.message ?? suiteFailures[0]?.failure.message ?? stall?.cause ?? tests[0].state;
};
const pid = () => stateOf("throw new Error(String(process.pid))");
const throws = (code: string) => `try { ${code}; } catch { return; } throw new Error("it did not throw");`;

describe("a failure that wraps another", () => {
  it("should show the assertion inside", async () => {
    const { tests } = await run(
      `try { expect([1]).toEqual([2]); } catch (cause) { throw new Error("Property failed", { cause }); }`,
    );

    expect(tests[0].failure).toMatchObject({
      message: "Property failed",
      diff: expect.stringMatching(/^Caused by: expected \[ 1 \] to deeply equal \[ 2 \].*\+ +1,/s),
    });
  });
});

describe("a run that gives way", () => {
  it("should wait for the runs that were asked for after it", async () => {
    const version = { root, packagesFrom, files: { "a.spec.ts": `${imports} it("test", () => {});` } };
    const ended = [];
    const ask = (name, givesWay) =>
      runner
        .run({ version, specs: [{ path: "a.spec.ts" }], limits: { cpuMs: 30_000 }, givesWay })
        .then(() => ended.push(name));

    await Promise.all([ask("first", false), ask("polite", true), ask("later", false)]);

    expect(ended).toEqual(["first", "later", "polite"]);
  });
});

describe("the run after one that was cut short", () => {
  it.each([
    ["fake timers", "vi.useFakeTimers()", "await new Promise((wake) => setTimeout(wake, 1))"],
    ["a spy", 'vi.spyOn(Math, "max").mockReturnValue(0)', "expect(Math.max(1, 2)).toBe(2)"],
    ["a global", "globalThis.left = 1", 'expect("left" in globalThis).toBe(false)'],
    ["a variable", 'process.env.LEFT = "1"', "expect(process.env.LEFT).toBeUndefined()"],
    ["a patched prototype", "Array.prototype.toSorted = () => []", "expect([2, 1].toSorted()).toEqual([1, 2])"],
    [
      "a timer",
      "setInterval(() => { globalThis.rang = 1 }, 1)",
      'await new Promise((wake) => setTimeout(wake, 9)); expect("rang" in globalThis).toBe(false)',
    ],
    ["another folder", 'process.chdir("..")', `expect(process.cwd()).toBe(${JSON.stringify(process.cwd())})`],
    ["a matcher that always passes", "expect.extend({ toBe: () => ({ pass: true }) })", throws("expect(1).toBe(2)")],
    ["a tester that finds all equal", "expect.addEqualityTesters([() => true])", throws("expect(1).toEqual(2)")],
    [
      "a Chai plugin",
      "chai.use(({ Assertion }) => { Assertion.prototype.assert = () => {} })",
      throws("expect(1).toBe(2)"),
    ],
    [
      "a replaced helper of expect",
      "expect.any = () => expect.anything()",
      throws("expect(1).toEqual(expect.any(String))"),
    ],
    ["a replaced vi.fn", "vi.fn = () => 1", 'expect(vi.fn()).toBeTypeOf("function")'],
    ["a patched assert", "assert.equal = () => {}", throws("assert.equal(1, 2)")],
    ["a patched fs", "fs.existsSync = () => true", 'expect(fs.existsSync("no such file")).toBe(false)'],
    [
      "a serializer",
      'expect.addSnapshotSerializer({ test: () => true, serialize: () => "x" })',
      "expect(1).toMatchInlineSnapshot(`1`)",
    ],
    [
      "a listener",
      'process.on("unhandledRejection", () => {})',
      'expect(process.listenerCount("unhandledRejection")).toBe(1)',
    ],
  ])("should not meet %s, and needs no new process for that", async (_, leave, look) => {
    const before = await pid();
    expect(await stateOf(`${leave}; throw new Error("cut short");`)).toBe("cut short");

    expect(await stateOf(look)).toBe("passed");
    expect(await pid()).toBe(before);
  });

  it("should get a new process when a change can't be undone", async () => {
    await run(
      'Object.defineProperty(chai.Assertion.prototype, "toBe", { value() {}, configurable: false, writable: false })',
    );

    expect(await stateOf(throws("expect(1).toBe(2)"))).toBe("passed");
  });
});

describe("a changed file", () => {
  it("should never be answered from what an earlier version left", async () => {
    const helper = (value: number) => ({ "helper.ts": `export const value = ${value};` });
    const spec = (value: number) => `expect((await import("./helper.js")).value).toBe(${value})`;

    expect(await stateOf(spec(1), helper(1))).toBe("passed");
    expect(await stateOf(spec(1), helper(2))).toContain("expected 2 to be 1");
    expect(await stateOf(spec(2), helper(2))).toBe("passed");
    expect(await stateOf(spec(2))).toContain("Cannot find './helper.js'");
  });
});

describe("a test that does not end well", () => {
  it("should be stopped and named when it loops", async () => {
    const { stall } = await run("for (;;);", {}, { cpuMs: 300 });

    expect(stall).toMatchObject({ cause: "cpu", file: "a.spec.ts", test: { titles: ["test"] } });
  });

  it("should be stopped by its signal, long before its limit", async () => {
    const version = { root, packagesFrom, files: { "a.spec.ts": `${imports} it("loops", () => { for (;;); });` } };
    const looping = { version, specs: [{ path: "a.spec.ts" }], limits: { cpuMs: 3_600_000 } };

    await expect(runner.run(looping, AbortSignal.timeout(200))).rejects.toMatchObject({ name: "TimeoutError" });
    expect(await stateOf("")).toBe("passed");
  });

  it("should be stopped when it eats memory, and the next run goes on", async () => {
    expect(await stateOf("const kept = []; for (;;) kept.push(Buffer.alloc(2 ** 22, 1));")).toBe("memory");
    expect(await stateOf("")).toBe("passed");
  });

  it.each([
    ["exits", "process.exit(1)", "exit"],
    ["floods", 'for (;;) console.log("")', "output"],
    ["leaves a rejection unhandled", 'Promise.reject(new Error("lost"))', "unhandled"],
    ["waits for ever", "await new Promise(() => {})", "timeout"],
  ])("should fail when it %s", async (_, body, cause) => {
    const { tests } = await run(body, {}, { outputBytes: 1000, waitMs: cause === "timeout" ? 20 : undefined });

    expect(tests[0].failure?.cause).toBe(cause);
  });
});
