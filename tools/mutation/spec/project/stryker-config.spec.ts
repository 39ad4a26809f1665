import { describe, expect, it } from "vitest";
import { sourcesOf } from "../../src/project/sources.js";
import { readStrykerConfig } from "../../src/project/stryker-config.js";
import { aProject } from "./a-project.js";

const names = [
  "src/a.ts",
  "src/a.spec.ts",
  "src/[id].ts",
  "src/__tests__/b.ts",
  "src/gen/c.js",
  "lib/d.mjs",
  "app/e.ts",
  "src/f.css",
];

async function sourcesUnder(config?: object) {
  const files = Object.fromEntries(names.map((name) => [name, ""]));
  const { root } = aProject({ ...files, ...(config && { "stryker.conf.json": JSON.stringify(config) }) }, []);
  const { files: picked, ranges } = await sourcesOf(root, await readStrykerConfig(root));
  return { picked: Object.keys(picked).sort(), ranges };
}

const configIn = (file: string, content: string | Uint8Array) =>
  readStrykerConfig(aProject({ [file]: content }, []).root);

describe("the files to mutate", () => {
  it("should be those of src and lib that are no tests, with no config", async () => {
    expect((await sourcesUnder()).picked).toEqual(["lib/d.mjs", "src/[id].ts", "src/a.ts", "src/gen/c.js"]);
  });

  it("should follow the patterns in order", async () => {
    const { picked } = await sourcesUnder({ mutate: ["./app/**", "src/**", "!src/**/*.ts", "src/[id].ts"] });
    expect(picked).toEqual(["app/e.ts", "src/[id].ts", "src/gen/c.js"]);
  });

  it("should leave out what ignorePatterns names", async () => {
    const { picked } = await sourcesUnder({ ignorePatterns: ["gen", "/lib", "*.ts", "!src/a.ts"] });
    expect(picked).toEqual(["src/a.ts"]);
  });

  it("should be narrowed by ranges, whose columns count from 0", async () => {
    const { ranges } = await sourcesUnder({ mutate: ["src/a.ts:1-2", "src/a.ts:5:0-6:4"] });
    expect(ranges["src/a.ts"]).toEqual([
      { start: { line: 1 }, end: { line: 2 } },
      { start: { line: 5, column: 1 }, end: { line: 6, column: 5 } },
    ]);
  });

  it("should not be none", async () => {
    await expect(sourcesUnder({ mutate: ["source/**"] })).rejects.toThrow(/matches.*source\/\*\*.*stryker.conf.json/);
  });
});

describe("a Stryker config", () => {
  const json = '{\r\n"thresholds": { "break": 70 } }';

  it.each([
    ["stryker.config.mjs", "export default { thresholds: { break: 70 } };"],
    [".stryker.conf.cjs", "module.exports = { thresholds: { break: 70 } };"],
    ["stryker.conf.json", `\ufeff${json}`],
    ["stryker.config.json", Buffer.from(`\ufeff${json}`, "utf16le")],
  ])("should be read from %s", async (file, content) => {
    expect((await configIn(file, content)).thresholds).toEqual({ high: 80, low: 60, break: 70 });
  });

  it("should have each option followed or named as ignored", async () => {
    const options = { $schema: "", testRunner: "vitest", concurrency: 1, checkers: [], mutator: { plugins: [] } };
    expect(await configIn("stryker.conf.json", JSON.stringify(options))).toMatchObject({
      concurrency: 1,
      ignoredOptions: ["checkers", "mutator.plugins"],
    });
  });

  it.each([
    ['{ "concurrency": 0 }', /`concurrency` is 0/],
    ["{ mutate", /stryker.conf.json could not be read/],
    ["[]", /must hold an object/],
    ['{ "mutate": "src" }', /`mutate` is "src". Make it a list of strings/],
    ['{ "thresholds": { "break": 120 } }', /`thresholds.break` is 120/],
  ])("should be refused by name when it is %s", async (content, message) => {
    await expect(configIn("stryker.conf.json", content)).rejects.toThrow(message);
  });
});
