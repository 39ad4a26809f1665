import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { applyMutant } from "../../src/mutants/index.js";
import { instrumented } from "./mutating.js";

const strykerOn = (files, options = {}) => instrumented(files, { operators: "stryker", ...options });

const isLoaded = (library) => Object.keys(createRequire(import.meta.url).cache).some((path) => library.test(path));

const [babel, typescript] = [/@babel|redbar.instrumenter-/, /lib.typescript\.js$/];

await import("../../src/index.js");
const loadedOnImport = [babel, typescript].some(isLoaded);

it("should load Babel only when asked for Stryker's mutants, and TypeScript not even then", async () => {
  await strykerOn({ "a.ts": "x = a + b;" });

  expect(loadedOnImport).toBe(false);
  expect(isLoaded(babel)).toBe(true);
  expect(isLoaded(typescript)).toBe(false);
});

describe("Stryker's operators", () => {
  it("should make the very mutants that stock Stryker makes", async () => {
    const fixtures = ["calls.ts", "expressions.ts", "untyped.js", "view.tsx"].map((name) => ({
      name,
      content: readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8"),
      mutate: true,
    }));
    const { Instrumenter } = await import("@stryker-mutator/instrumenter");
    const silent = { info() {}, debug() {}, warn() {}, isDebugEnabled: () => false };
    const stock = await new Instrumenter(silent).instrument(fixtures, {
      plugins: null,
      excludedMutations: [],
      ignorers: [],
    });

    const { mutants } = await strykerOn(Object.fromEntries(fixtures.map(({ name, content }) => [name, content])));

    expect(
      mutants.map(({ id, file, operator, location: { start } }) => [id, file, operator, start.line, start.column]),
    ).toEqual(
      stock.mutants.map(({ id, fileName, mutatorName, location: { start } }) => [
        id,
        fileName,
        mutatorName,
        start.line + 1,
        start.column + 1,
      ]),
    );
  });

  it.each([
    ["x = a && b && c;", "x = (a || b) && c;"],
    ["x = a+-b;", "x = a+ +b;"],
    ["function f() { return!a; }", "function f() { return a; }"],
  ])("should write a mutant of %s so that it means what the switch runs", async (code, expected) => {
    const { mutants } = await strykerOn({ "a.js": code });
    expect(mutants.map((mutant) => applyMutant(code, mutant))).toContain(expected);
  });

  it("should describe each mutant in words", async () => {
    const { mutants } = await strykerOn({ "a.js": "if (age < limit) { refuse(); }" });
    expect(mutants.map(({ description }) => description)).toEqual([
      "`age < limit` is always true",
      "`age < limit` is always false",
      "`age < limit` becomes `age <= limit`",
      "`age < limit` becomes `age >= limit`",
      "the block `{ refuse(); }` is emptied",
    ]);
  });

  it("should list a disabled mutant as ignored, and leave its file off the switch", async () => {
    const result = await strykerOn({ "a.js": "// Stryker disable next-line all: a label\nx = 'a';" });
    expect(result).toMatchObject({ mutants: [], ignored: [{ original: "'a'", reason: "a label" }] });
    expect(result.files).toEqual({});
  });

  it("should reach the script of an HTML page", async () => {
    const page = "<p>a + b</p>\n<script>\nx = a + b;\n</script>";
    const { mutants } = await strykerOn({ "a.html": page });
    expect(mutants.map((mutant) => applyMutant(page, mutant))).toEqual([page.replace("x = a + b", "x = a - b")]);
  });
});
