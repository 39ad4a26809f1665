import { setTimeout as pause } from "node:timers/promises";
import { beforeAll, describe, expect, it } from "vitest";
import { aProject } from "./a-project.js";

/** Each acts on `scratch`, which its test makes, until the one mutant of its file turns it on `kept`. */
const acts = {
  rm: `fs.rmSync(folder, { recursive: true })`,
  rmPromised: `await fsp.rm(pathToFileURL(folder), { recursive: true })`,
  rmByName: `rmSync(folder, { recursive: true, force: true })`,
  unlink: `await promisify(fs.unlink)(file)`,
  write: `fs.writeFileSync(file, "new")`,
  append: `await fsp.appendFile(file, "new")`,
  truncate: `fs.truncateSync(file)`,
  open: `await (await fsp.open(file, "w")).close()`,
  stream: `await once(fs.createWriteStream(file).end("new"), "close")`,
  moveAway: `fs.renameSync(folder, "scratch/moved")`,
  moveOnto: `fs.renameSync("scratch/other/a.txt", file)`,
  copy: `fs.copyFileSync("package.json", file)`,
  copyFolder: `await fsp.cp("scratch/other", folder, { recursive: true })`,
};

const filesFor = (name, act) => ({
  [`src/${name}.js`]: `// Stryker disable all
    import { once } from "node:events"; import fs, { rmSync } from "node:fs"; import fsp from "node:fs/promises";
    import { pathToFileURL } from "node:url"; import { promisify } from "node:util";
    // Stryker restore BooleanLiteral
    const isRight = true;
    // Stryker disable all
    const folder = isRight ? "scratch/own" : "kept", file = folder + "/a.txt";
    export async function act() { ${act}; }`,
  [`spec/${name}.spec.js`]: `import fs from "node:fs"; import { it } from "vitest"; import { act } from "../src/${name}.js";
    it("acts", async ({ onTestFinished }) => {
      for (const folder of ["scratch/own", "scratch/other"]) {
        fs.mkdirSync(folder, { recursive: true });
        fs.writeFileSync(folder + "/a.txt", "scratch");
      }
      onTestFinished(() => fs.rmSync("scratch", { recursive: true }));
      await act();
    });`,
});

const project = aProject({
  ...Object.assign({}, ...Object.entries(acts).map(([name, act]) => filesFor(name, act))),
  ...filesFor(
    "rewrite",
    `fs.writeFileSync("log.txt", "as ever"); fs.unlinkSync("log.txt"); fs.writeFileSync("log.txt", "as ever")`,
  ),
  ...filesFor(
    "exclusive",
    `try { fs.writeFileSync(file, "", { flag: "wx" }); } catch (e) { if (e.code !== "EEXIST") throw e; }`,
  ),
  ...filesFor("wipe", `rmSync(isRight ? "scratch/own" : process.cwd(), { recursive: true })`),
  "kept/a.txt": "kept",
  "log.txt": "as ever",
});

describe("a mutant that turns on the project's files", () => {
  let run, before;
  beforeAll(async () => {
    before = project.contents();
    // Some disks tell the time in steps of two seconds.
    await pause(2100);
    run = await project.mutated();
  }, 600_000);

  it("should leave them as they were", () => {
    expect(project.contents()).toEqual(before);
  });

  it.each([...Object.keys(acts), "wipe"])("should be refused, and named: %s", (name) => {
    expect(run.verdicts(`src/${name}.js`)).toEqual(["false: Killed"]);
    expect(run.notes).toContainEqual(expect.stringContaining(`src/${name}.js:5:21 tried to delete or overwrite`));
  });

  it.each(["rewrite", "exclusive"])("should be free to do what correct code does: %s", (name) => {
    expect(run.verdicts(`src/${name}.js`)).toEqual(["false: Survived"]);
  });
});
