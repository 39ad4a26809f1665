import { describe, expect, it } from "vitest";
import { codeThat, exercise, rightCode, specOf, thoroughSpec, verdictOn } from "./data-dispatch.js";

const code = "src/data-dispatch.ts";
const without = (files, unwanted) => Object.fromEntries(Object.entries(files).filter(([file]) => file !== unwanted));
const statuses = ({ checks }) => checks.map(({ status }) => status).join(" ");

describe("bad input", () => {
  it("should place a syntax error in the code, and still judge the spec", async () => {
    const verdict = await verdictOn({ ...codeThat("this.channel.open(;"), ...thoroughSpec });

    expect(verdict.compiles.findings).toMatchObject([
      { message: expect.stringMatching(/^Syntax error/), file: code, line: 5 },
    ]);
    expect(statuses(verdict)).toBe("failed blocked blocked passed passed blocked");
  });

  it("should place a syntax error in the spec, and still judge the code", async () => {
    const verdict = await verdictOn({ ...rightCode, ...specOf(`it("is cut short", () => {)`) });

    expect(verdict.compiles.findings).toMatchObject([{ file: "spec/mine.spec.ts", line: 6 }]);
    expect(statuses(verdict)).toBe("failed blocked passed blocked blocked blocked");
  });

  it("should run every other check despite a type error", async () => {
    const verdict = await verdictOn({
      ...rightCode,
      ...thoroughSpec,
      "src/extra.ts": "\nexport const count: number = 'one';",
    });

    expect(verdict.compiles.findings).toMatchObject([{ file: "src/extra.ts", line: 2 }]);
    expect(statuses(verdict)).toBe("failed passed passed passed passed passed");
  });

  it.each([
    ["a missing contract", without(rightCode, "src/index.ts"), "src/index.ts is missing."],
    ["a missing file", without(rightCode, code), "Cannot find module './data-dispatch.js'"],
    [
      "a missing export",
      { ...rightCode, "src/index.ts": 'export type { Channel } from "./channel.js";' },
      "does not export `DataDispatch`",
    ],
  ])("should name %s", async (_, source, message) => {
    const verdict = await verdictOn({ ...source, ...thoroughSpec });

    expect(verdict.compiles.findings[0]).toMatchObject({
      message: expect.stringContaining(message),
      file: "src/index.ts",
    });
    expect(verdict.behaves.status).not.toBe("passed");
  });

  it.each([
    ["src/old.js", "export const old = 1;", "Only `.ts` files are checked."],
    ["src/loose.ts", "// @ts-nocheck\nexport const loose: number = '';", "`@ts-nocheck` turns the compiler off."],
    ["src/meddler.ts", 'import "vitest";', "Code in src/ imports a testing library."],
  ])("should refuse %s, which would slip past the checks", async (file, text, message) => {
    const verdict = await verdictOn({ ...rightCode, ...thoroughSpec, [file]: text });

    expect(verdict.compiles.findings).toMatchObject([{ file, message }]);
  });

  it("should accept JavaScript in src/given/ only where the exercise hands it out", async () => {
    const starter = { "src/given/start.js": 'import "vitest/node";' };
    const files = { ...rightCode, ...starter, "src/given/hidden.js": "export const hidden = 1;" };

    const { compiles } = await verdictOn(files, { of: { ...exercise, starter } });

    expect(compiles.findings).toMatchObject([
      { file: "src/given/hidden.js", message: "Only `.ts` files are checked." },
    ]);
  });

  it.each([
    ["no spec file", rightCode],
    ["no file at all", {}],
  ])("should ask for a test when there is %s", async (_, files) => {
    const verdict = await verdictOn(files);

    expect(verdict.passes.findings).toMatchObject([{ message: "There is no test.", file: "spec" }]);
    expect(verdict.faults).toEqual({ caught: 0, total: 9 });
  });

  it.each([
    ["an endless loop", "while (data) { /* spin */ }", "never ends"],
    ["process.exit", "process.exit(0);", "calls `process.exit`"],
    ["a flood of output", 'for (;;) console.log("hello", data);', "prints without end"],
  ])("should stop %s in the code, and say where", async (_, body, ailment) => {
    const verdict = await verdictOn({
      ...codeThat(body),
      ...specOf(`it("sends", () => expect(dispatched().send).toHaveBeenCalled());`),
    });

    expect(verdict.passes.findings[0]).toMatchObject({
      message: expect.stringContaining(`"sends" ${ailment}`),
      file: code,
      line: 5,
    });
    expect(verdict.behaves.findings[0]).toMatchObject({
      message: expect.stringContaining(ailment),
      file: code,
      line: 5,
    });
    expect(verdict.fair.status).toBe("passed");
    expect(JSON.stringify(verdict).length).toBeLessThan(20_000);
  });

  it("should wait for only the first of many tests that never finish", async () => {
    const spec = specOf(
      `it.each([1, 2, 3, 4])("waits %i", () => new Promise(() => expect(dispatched()).toBeDefined()), 200);`,
    );

    const verdict = await verdictOn({ ...rightCode, ...spec });

    expect(verdict.passes.findings).toMatchObject([
      { message: expect.stringContaining('"waits 1" was still waiting'), line: 6 },
    ]);
    expect(statuses(verdict)).toBe("passed failed passed blocked blocked passed");
  });
});
