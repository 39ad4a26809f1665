import { realpathSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, it } from "vitest";
import { findVitest } from "../../src/runner/vitest/installation.js";
import { startVitest } from "../../src/runner/vitest/start-vitest.js";
import { vitest4 } from "../../src/runner/warm/adapters/vitest-4.js";
import { defaultConfig } from "../../src/runner/warm/patches/oxc/default-config.js";
import { OxcModules } from "../../src/runner/warm/patches/oxc/oxc-modules.js";
import { ModuleServer } from "../../src/runner/warm/server/module-server.js";
import { ViteModules } from "../../src/runner/warm/server/vite-modules.js";
import { WorkerProcess } from "../../src/runner/warm/worker-process.js";

const installation = findVitest();
const settings = { kind: "plain", libraries: [] };
const root = path.join(realpathSync.native(tmpdir()), "no where é").replaceAll(path.sep, "/");
const packagesFrom = [fileURLToPath(new URL("../..", import.meta.url))];
const spec = { key: "a.spec.ts", path: "a.spec.ts", absolutePath: `${root}/a.spec.ts`, project: "" };

const started = await Promise.all([startVitest(installation, settings), startVitest(installation, settings)]);
const [vite, fallback] = started.map((each) => new ViteModules(each, vitest4.inHost(each)));
const aWorker = () => new WorkerProcess({ installation, settings, memoryBytes: 2 ** 30 }, 1, defaultConfig.execArgv);
const workers = { vite: aWorker(), oxc: aWorker() };
afterAll(() => Promise.all([...started.map(({ vitest }) => vitest.close()), workers.vite.stop(), workers.oxc.stop()]));

async function outcome(worker, server, files) {
  const version = { root, packagesFrom, files };
  const { config, tags } = await server.placementOf(spec, version);
  const job = { root, spec, tags, limits: { cpuMs: 30_000 }, detailed: true };
  const { tests, suiteFailures, stall } = await worker.run({ server, config, version }, job);
  const told = (failure) => failure && { message: failure.message, places: failure.places };
  return {
    tests: tests.map(({ titles, line, state, failure }) => ({ titles, line, state, failure: told(failure) })),
    suiteFailures: suiteFailures.map(({ failure }) => told(failure)),
    stall,
  };
}

/** Runs the files through both servers, which must agree. */
async function served(imports, body, files = {}) {
  const text = `import { expect, it, vi } from "vitest";\n${imports}\nit("test", async () => {\n${body}\n});`;
  let neededVite = false;
  const oxc = new ModuleServer(async () => ((neededVite = true), fallback), new OxcModules([]));
  const all = { ...files, "a.spec.ts": text };
  const [ours, theirs] = await Promise.all([
    outcome(workers.oxc, oxc, all),
    outcome(workers.vite, new ModuleServer(async () => vite), all),
  ]);
  expect(ours).toEqual(theirs);
  return { ...ours, neededVite };
}

describe("without Vite", () => {
  it.each([
    [
      "every kind of export",
      'import one, { two, three, all } from "./b.js";',
      "expect([one, two, three, all.four, all.default]).toEqual([1, 2, 3, 4, 3]);",
      {
        "b.ts": `export default 1; const x = 2; export { x as two };
          export { default as three } from "./c"; export * as all from "./c.js";`,
        "c.ts": "export default 3; export const four = 4;",
      },
    ],
    [
      "a folder's index, and `export *`",
      'import * as all from "./src";',
      'expect(Object.keys(all).sort()).toEqual(["a", "b"]);',
      { "src/index.ts": 'export * from "./a.js"; export const b = 1;', "src/a.ts": "export const a = 1;" },
    ],
    [
      "an export that changes",
      'import { count, raise } from "./b.js";',
      "raise(); expect(count).toBe(1);",
      { "b.ts": "export let count = 0; export function raise() { count++; }" },
    ],
    [
      "a cycle of imports",
      'import { b, early } from "./b.js";',
      "expect([b, early]).toEqual([1, [undefined, 2]]);",
      {
        "b.ts": 'export { early } from "./c.js"; export const b = 1; export function hoisted() { return 2; }',
        "c.ts": 'import { b, hoisted } from "./b.js"; export const early = [b, hoisted()];',
      },
    ],
    [
      "TypeScript's own constructs",
      'import { Colour, Point, type Shape } from "./b.js"; import { Unused } from "./no-such-file.js";',
      "expect([Colour.Green, { ...new Point(3) }]).toEqual([1, { x: 3, double: 6, unset: undefined }]);",
      {
        "b.ts": `export enum Colour { Red, Green } export interface Shape {}
          export class Point { unset?: number; double: number; constructor(readonly x: number) { this.double = x * 2; } }`,
      },
    ],
    [
      "an imported function, called with no `this`",
      'import { self } from "./b.js";',
      "expect(self()).toBeUndefined();",
      { "b.ts": "export function self(this: unknown) { return this; }" },
    ],
    [
      "libraries and built-in modules",
      'import { join } from "node:path"; import os from "os"; import { resolveModulePath } from "exsolve";',
      "for (const each of [join, os.tmpdir, resolveModulePath]) expect(each).toBeTypeOf('function');",
    ],
    ["its own address", "", "expect(import.meta.url).toMatch(/^file:.*no%20where%20%C3%A9\\/a\\.spec\\.ts$/);"],
  ])("should run %s as Vite does", async (_, imports, body, files) => {
    expect(await served(imports, body, files)).toMatchObject({ neededVite: false, tests: [{ state: "passed" }] });
  });

  it.each(["\n", "\r\n"])(
    "should place a failure on the lines that were written, with %j between them",
    async (end) => {
      const lines = ["interface Gone {", "  x: 1;", "}", "export const a = 1;", "export function fail(): never {"];
      const files = { "b.ts": [...lines, '  throw new Error("é");', "}"].join(end) };

      const { tests } = await served('import { fail } from "./b.js";', "fail();", files);

      expect(tests[0].failure.places).toEqual([
        { file: "b.ts", line: 6 },
        { file: "a.spec.ts", line: 4 },
      ]);
    },
  );
});

describe("what is out of the ordinary", () => {
  const reader = { "b.ts": 'import { c } from "./c.js"; export const b = c;', "c.ts": "export const c = 1;" };

  it.each([
    ["vi.mock", 'import { b } from "./b.js"; vi.mock("./c.js", () => ({ c: 2 }));', "expect(b).toBe(2);", reader],
    ["JSON", 'import data from "./b.json";', "expect(data).toEqual([1]);", { "b.json": "[1]" }],
    ["import.meta.env", "", 'expect(import.meta.env.MODE).toBe("test");'],
    [
      "a module that is imported in both ways",
      'import { state } from "./state.js"; import { again } from "./b.js";',
      "expect(await again()).toBe(state);",
      {
        "state.ts": "export const state = {};",
        "b.ts": 'export const again = async () => (await import("./state.js")).state;',
      },
    ],
  ])("should be left to Vite: %s", async (_, imports, body, files) => {
    expect(await served(imports, body, files)).toMatchObject({ neededVite: true, tests: [{ state: "passed" }] });
  });

  it.each([
    ["a missing file", {}, "Cannot find './b.js'"],
    ["a missing package", { "b.ts": 'import "no-such-package";' }, "no-such-package"],
    ["a syntax error", { "b.ts": "const = 1;" }, "Unexpected token"],
  ])("should get Vite's message for %s", async (_, files, message) => {
    const { suiteFailures } = await served('import "./b.js";', "", files);

    expect(suiteFailures[0].message).toContain(message);
  });
});

it("should give workers the settings that Vitest works out when there is no config", async () => {
  const { config: resolved } = await vite.placementOf(spec, { root, packagesFrom, files: {} });
  // A worker has no use for the first three, and reads no more of `coverage` than that it is off. It also
  // sets `updateSnapshot` itself, which Vitest takes from the CI variable.
  const read = ({ vitest: config }) => ({
    ...config,
    api: undefined,
    browser: undefined,
    isAgent: undefined,
    coverage: config.coverage.enabled,
    snapshotOptions: { ...config.snapshotOptions, updateSnapshot: undefined },
    root: path.resolve(config.root),
  });

  expect(read(defaultConfig)).toEqual(read(resolved));
  expect(defaultConfig.execArgv).toEqual(resolved.execArgv);
  expect(defaultConfig.environment).toEqual(resolved.environment);
});
