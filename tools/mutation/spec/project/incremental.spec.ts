import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { dependenciesOfSpecs } from "../../src/project/incremental/dependencies.js";
import { History } from "../../src/project/incremental/history.js";
import { nothingStored, readStore, storeFile, writeStore } from "../../src/project/incremental/store.js";
import { aProject, library } from "./a-project.js";

const spec = (imports: string, body: string) =>
  `import { expect, it } from "vitest"; ${imports}\nit("holds", () => { ${body} });`;

function save(root: string, file: string, text?: string) {
  mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
  if (text === undefined) rmSync(path.join(root, file), { force: true });
  else writeFileSync(path.join(root, file), text);
}

describe("an incremental run", () => {
  const fee = 'import { fee } from "../src/fee.js";';
  const config = (limit: number) => `export default { test: { env: { LIMIT: "${limit}" } } };`;
  /** Each file has two states. The suite is green in all of them, and each change turns some verdict. */
  const states = {
    "src/fee.js": ["export const fee = (n) => n > 9;", "export const fee = (n) => n > 9 && n < 99;"],
    "src/total.js": [10, 9].map((n) => `${fee} export const total = () => fee(${n}) === ${n > 9};`),
    "spec/helper.js": ["export const small = 1;", "export const small = 9;"],
    "spec/fee.spec.js": [
      spec(
        `${fee} import { small } from "./helper.js";`,
        "expect([fee(small), fee(+process.env.LIMIT)]).not.toContain(true);",
      ),
      spec(fee, "fee(1);"),
    ],
    "spec/total.spec.js": [spec('import { total } from "../src/total.js";', "expect(total()).toBe(true);"), undefined],
    "vitest.config.js": [config(1), config(9)],
  };
  const names = Object.keys(states);
  const firstStates = Object.fromEntries(names.map((name) => [name, states[name][0]]));
  const essenceOf = ({ report: { files, testFiles } }) => ({
    testFiles,
    mutants: Object.values(files).flatMap(({ mutants }) =>
      mutants.map(({ id, status, coveredBy }) => ({ id, status, coveredBy })),
    ),
  });

  it("should equal a full run after any changes", async () => {
    const project = aProject(firstStates);
    await project.mutated({ incremental: true });
    const now = Object.fromEntries(names.map((name) => [name, 0]));
    const orders = fc.shuffledSubarray(names, { minLength: names.length });
    const equalsFullRun = fc.asyncProperty(orders, async (order) => {
      for (const name of order) {
        save(project.root, name, states[name][(now[name] ^= 1)]);
        expect(essenceOf(await project.mutated({ incremental: true })), name).toEqual(
          essenceOf(await project.mutated()),
        );
      }
    });
    await fc.assert(equalsFullRun, {
      seed: 19,
      numRuns: Number(process.env.REDBAR_TEST_RUNS ?? 1),
      endOnFailure: true,
    });
  }, 600_000);

  it("should try only the mutants that a change has outdated", async () => {
    const files = (name: string) => ({
      [`src/${name}.js`]: "export const sum = (a, b) => a + b;",
      [`spec/${name}.spec.js`]: spec(`import { sum } from "../src/${name}.js";`, "expect(sum(1, 2)).toBeTruthy();"),
    });
    const project = aProject({ ...files("one"), ...files("two") });
    await project.mutated({ incremental: true });
    save(project.root, "src/one.js", "export const sum = (a, b) => a * b;");
    let tried;

    const { verdicts } = await project.mutated({ incremental: true, onProgress: ({ total }) => (tried = total) });

    expect([tried, verdicts("src/two.js")]).toEqual([2, ["() => undefined: Killed", "a - b: Survived"]]);
  }, 600_000);
});

it("should outdate each spec file by what it depends on, and by nothing else", async () => {
  const { root } = aProject({
    ...library("lib", ""),
    "src/deep.js": "export default 1;",
    "src/a.js": 'export { default } from "./deep.js";',
    "plain.spec.js": spec('import "./src/a.js";', ""),
    "library.spec.js": spec('import "lib";', ""),
    "reads.spec.js": spec('import "node:fs";', ""),
  });
  const read = () => dependenciesOfSpecs({ kind: "project", root }, [storeFile]);
  let before = await read();
  const outdatedBy = async (file: string, text: string) => {
    save(root, file, text);
    const [old, now] = [before, (before = await read())];
    return [...now.keys()]
      .filter((key) => now.get(key).fingerprint !== old.get(key).fingerprint)
      .join()
      .replaceAll(".spec.js", "");
  };

  expect(await outdatedBy(storeFile, "{}")).toBe("");
  expect(await outdatedBy("README.md", "Hello")).toBe("reads");
  expect(await outdatedBy("src/deep.js", "export default 2;")).toBe("plain,reads");
  expect(await outdatedBy("__snapshots__/plain.spec.js.snap", "")).toBe("plain,reads");
  expect(await outdatedBy("prices.csv", "1")).toBe("library,reads");
  expect(await outdatedBy("node_modules/lib/package.json", '{ "version": "2.0.0" }')).toBe("library,plain,reads");
}, 600_000);

it.each([
  [true, 1],
  [false, 0],
])("should reuse a verdict only if imports lead from its tests to its file (%s)", (isImported, reused) => {
  const mutant = { file: "a.js", operator: "BooleanLiteral" };
  const project = { files: { "a.js": "" }, sets: [{ mutants: [mutant] }] };
  const specs = [{ path: "a.spec.js" }];
  const dependencies = new Map([["a.spec.js", { fingerprint: "same", mayLoad: () => isImported }]]);
  const verdicts = new Map([[mutant, { status: "Survived", coveredBy: ["a.spec.js#0"], killedBy: [] }]]);
  const stored = new History(nothingStored, dependencies, false).after({ tests: [], verdicts }, project, specs);

  const { count, specsToRun } = new History(stored, dependencies, false).reuseFor(project, specs);

  expect([count, specsToRun]).toEqual([reused, isImported ? [] : specs]);
});

describe("the stored verdicts", () => {
  const stored = { specs: { "a.spec.js": { fingerprint: "old", tests: [] } }, files: {} };

  it.each([
    ["cut short", (text) => text.slice(0, 40), "is damaged"],
    ["edited", (text) => text.replace("old", "new"), "is damaged"],
    ["of another shape", () => "null", "is damaged"],
    ["of another version", (text) => text.replace('"version":1', '"version":2'), "another version"],
  ])("should be set aside when they are %s", (_, damage, note) => {
    const { root } = aProject({}, []);
    writeStore(root, stored);
    expect(readStore(root)).toEqual(stored);
    save(root, storeFile, damage(readFileSync(path.join(root, storeFile), "utf8")));
    const notes = [];

    expect(readStore(root, (each) => notes.push(each))).toEqual(nothingStored);
    expect(notes).toEqual([expect.stringContaining(note)]);
  });
});
