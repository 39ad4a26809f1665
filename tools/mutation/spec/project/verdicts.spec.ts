import { beforeAll, describe, expect, it } from "vitest";
import { aProject, library } from "./a-project.js";

const sum = "export function sum(a, b) { return a + b; }";
const bothKilled = ["{}: Killed", "a - b: Killed"];
const checksSum = (from: string) => `import { sum } from "${from}"; it("adds", () => expect(sum(2, 3)).toBe(5));`;
const only = (operator: string) => `// Stryker disable all\n// Stryker restore ${operator}\n`;

const project = aProject({
  "vitest.config.js": `
    import { fileURLToPath } from "node:url";
    const shared = { globals: true, server: { deps: { external: [/src.external/] } } };
    export default {
      resolve: { alias: { "@": fileURLToPath(new URL("./src", import.meta.url)) } },
      test: { globalSetup: "./global.js", projects: [
        { extends: true, test: { ...shared, name: "main", include: ["spec/*.spec.ts"], setupFiles: "./set-up.js" } },
        { test: { ...shared, name: "other", include: ["other/*.spec.ts"], fsModuleCache: true, experimental: { fsModuleCache: true } } },
      ] },
    };`,
  "global.js": `export default (project) => { process.env.FROM_GLOBAL = "yes"; project.provide("five", 5); };`,
  "set-up.js": `expect.extend({ toBeFive: (value) => ({ pass: value === 5, message: () => "not five" }) });`,

  "src/titles.ts": `export function sum(a, b) { return a + b; }\nexport function half(a) { return a / 2; }`,
  "spec/titles.spec.ts": `
    import { half, sum } from "../src/titles.js";
    describe("a > b", () => describe("(.*)[", () => {
      it("same", () => void half(4));
      it("same", () => expect(sum(2, 3)).toBeTypeOf("number"));
      it(\`at \${Math.random()} $^+?\`, () => expect(sum(2, 3)).toBe(5));
    }));`,

  "src/on-import.ts": `${only("BooleanLiteral")}const sound = true;\n// Stryker disable all\nif (!sound) throw new Error("unsound");`,
  "spec/on-import.spec.ts": `import "../src/on-import.js"; it("loads", () => {});`,
  "src/before-all.ts": sum,
  "spec/before-all.spec.ts": `
    import { sum } from "../src/before-all.js";
    describe("suite", () => { beforeAll(() => expect(sum(2, 3)).toBe(5)); it("runs", () => {}); });`,
  "src/constants.ts": `export const checked = 2 + 3;\nexport const unchecked = 2 * 3;`,
  "spec/constants.spec.ts": `import { checked } from "../src/constants.js"; it("is five", () => expect(checked).toBeFive());`,
  "src/cached.ts": `${only("ArithmeticOperator")}let kept;\nexport const total = (a, b) => (kept ??= a + b);`,
  "spec/cached.spec.ts": `
    import { total } from "../src/cached.js";
    it("fills the cache", () => void total(2, 3));
    it("reads it", () => expect(total(0, 0)).toBe(5));`,

  "src/loops.ts": `${only("UpdateOperator")}
    export function count() { for (let i = 0; i < 3; i++); }
    export async function poll() { for (let j = 0; j < 3; j++) await null; }`,
  "src/hangs.ts": `${only("BlockStatement")}export const soon = () => new Promise((resolve) => { resolve(); });`,
  "src/slower.ts": `${only("ArithmeticOperator")}export const nap = () => new Promise((wake) => setTimeout(wake, 601 - 600));`,
  "spec/loops.spec.ts": `
    import { soon } from "../src/hangs.js";
    import { count, poll } from "../src/loops.js";
    import { nap } from "../src/slower.js";
    it("counts", () => count());
    it("polls", () => poll());
    it("waits", () => soon());
    it("naps", () => nap());`,

  "src/aliased.ts": sum,
  "spec/aliased.spec.ts": checksSum("@/aliased"),
  "src/linked/sum.ts": sum,
  "spec/linked.spec.ts": checksSum("../shortcut/sum.js"),
  "src/external.js": sum,
  "spec/external.spec.ts": checksSum("../src/external.js"),
  "src/required.cjs": `"use strict";\nexports.sum = function (a, b) { return a + b; };`,
  "spec/required.spec.ts": `const { sum } = require("../src/required.cjs"); it("adds", () => expect(sum(2, 3)).toBe(5));`,
  "src/other.ts": sum,
  "other/other.spec.ts": checksSum("../src/other.js"),
  "src/saved.ts": Buffer.from(`\ufeff// é\r\n${sum}\r\n`, "utf16le"),
  "spec/saved.spec.ts": checksSum("../src/saved.js"),

  "src/mocked.ts": `import { rate } from "../rate.js";\nexport function price(a) { return a * rate(); }`,
  "rate.ts": `export const rate = () => 1;`,
  "spec/mocked.spec.ts": `
    import { inject } from "vitest";
    import { price } from "../src/mocked.js";
    vi.mock("../rate.js", () => ({ rate: () => inject("five") }));
    it("prices", () => expect([price(2), process.env.FROM_GLOBAL]).toEqual([10, "yes"]));`,
  "spec/unmocked.spec.ts": `import { rate } from "../rate.js"; import "../src/mocked.js"; it("is real", () => expect(rate()).toBe(1));`,

  "src/snapped.ts": `${only("ArithmeticOperator")}export const even = (a) => a + 0;\nexport const twice = (a) => a * 2;\nexport const next = (a) => a + 1;`,
  "spec/snapped.spec.ts": `
    import { even, next, twice } from "../src/snapped.js";
    it("same", () => expect(twice(1)).toMatchSnapshot());
    it("same", () => expect(even(7)).toMatchSnapshot());
    it("inline", () => expect(next(1)).toMatchInlineSnapshot(\`2\`));
    it("unwritten", () => { expect(1).toMatchSnapshot(); expect(1).toMatchInlineSnapshot(); });`,
  "spec/__snapshots__/snapped.spec.ts.snap":
    "// Vitest Snapshot v1\n\nexports[`same 1`] = `2`;\n\nexports[`same 2`] = `7`;\n\nexports[`obsolete 1`] = `0`;\n",

  ...library("plugin", `export default (chai) => chai.Assertion.addMethod("five", function () { this.equal(5); });`),
  "src/plugged.ts": sum,
  "spec/plugged.spec.ts": `
    import plugin from "plugin";
    import { sum } from "../src/plugged.js";
    chai.use(plugin);
    it("adds", () => expect(sum(2, 3)).five());`,
});
project.link("shortcut", "src/linked");

let run: Awaited<ReturnType<typeof project.mutated>>;
const before = project.contents();
beforeAll(async () => void (run = await project.mutated()), 600_000);

describe("the verdicts on a project in a path with spaces, brackets and accents", () => {
  it("should not depend on titles that repeat, change or look like patterns", () => {
    expect(run.verdicts("src/titles.ts")).toEqual([...bothKilled, "{}: Survived", "a * 2: Survived"]);
  });

  it("should name the tests that reached a mutant and the one that killed it", () => {
    const [, second, third] = run.report.testFiles!["spec/titles.spec.ts"].tests.map(({ id }) => id);
    expect(run.report.files["src/titles.ts"].mutants[1]).toMatchObject({
      coveredBy: [second, third],
      killedBy: [third],
    });
  });

  it("should count a module that throws on import as killed", () => {
    expect(run.verdicts("src/on-import.ts")).toEqual(["false: Killed"]);
  });

  it("should count a failing beforeAll as killed", () => {
    expect(run.verdicts("src/before-all.ts")).toEqual(bothKilled);
  });

  it("should judge module-level code like any other", () => {
    expect(run.verdicts("src/constants.ts")).toEqual(["2 - 3: Killed", "2 / 3: Survived"]);
  });

  it("should credit a test that sees only what the mutant left in a cache", () => {
    expect(run.verdicts("src/cached.ts")).toEqual(["a - b: Killed"]);
  });

  it("should time out loops, in or out of promises, and a promise that never settles", () => {
    expect([...run.verdicts("src/loops.ts"), ...run.verdicts("src/hangs.ts")]).toEqual([
      "i--: Timeout",
      "j--: Timeout",
      "{}: Timeout",
    ]);
  });

  it("should not time out code that is only slower", () => {
    expect(run.verdicts("src/slower.ts")).toEqual(["601 + 600: Survived"]);
  });

  it.each([
    ["through an alias", "src/aliased.ts"],
    ["through a link", "src/linked/sum.ts"],
    ["though Vitest would leave it to Node", "src/external.js"],
    ["by require", "src/required.cjs"],
    ["in another of the config's projects", "src/other.ts"],
    ["from UTF-16 with CRLF", "src/saved.ts"],
    ["under a Chai plugin", "src/plugged.ts"],
  ])("should be on the mutated text when it is loaded %s", (_, file) => {
    expect(run.verdicts(file)).toEqual(bothKilled);
  });

  it("should follow vi.mock and globalSetup", () => {
    expect(run.verdicts("src/mocked.ts")).toEqual(["{}: Killed", "a / rate(): Killed"]);
  });

  it("should compare snapshots by their right number when titles repeat", () => {
    expect(run.verdicts("src/snapped.ts")).toEqual(["a - 0: Survived", "a / 2: Killed", "a - 1: Killed"]);
  });

  it("should leave source and snapshots as they were", () => {
    expect(project.contents()).toEqual(before);
  });

  it("should all come from the warm worker", () => {
    expect(run.notes).toEqual([]);
  });
});
