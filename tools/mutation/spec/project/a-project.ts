import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll } from "vitest";
import { mutateProject } from "../../src/index.js";

const outer = realpathSync.native(mkdtempSync(path.join(tmpdir(), "redbar-")));
afterAll(() => rmSync(outer, { recursive: true, force: true, maxRetries: 5 }));

/** The system tests name a folder with another Vitest in it. */
const installed = createRequire(path.resolve(process.env.REDBAR_TEST_PACKAGES ?? import.meta.dirname, "any.js"));

/** A project on disk, in a folder with an awkward name. `packages` are linked from our own. */
export function aProject(files: Record<string, string | Uint8Array>, packages = ["vitest"]) {
  const root = mkdtempSync(path.join(outer, "Ann [late] (né) "));
  const link = (name: string, target: string) => {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    symlinkSync(path.resolve(root, target), path.join(root, name), "junction");
  };
  for (const [file, content] of Object.entries({ "package.json": '{ "type": "module" }', ...files })) {
    mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    writeFileSync(path.join(root, file), content);
  }
  for (const name of packages) link(`node_modules/${name}`, path.dirname(installed.resolve(`${name}/package.json`)));

  return {
    root,
    link,
    contents: () => contentsOf(root),
    async mutated(options = {}) {
      const notes: string[] = [];
      const { report } = await mutateProject(root, {
        operators: "stryker",
        workers: 1,
        onNote: (note) => notes.push(note),
        ...options,
      });
      /** Each mutant of a file as "replacement: status". */
      const verdicts = (file: string) =>
        report.files[file].mutants
          .filter(({ status }) => status !== "Ignored")
          .map((each) => `${each.replacement}: ${each.status}`);
      return { report, notes, verdicts };
    },
  };
}

/** A library, which Node loads once in a process. */
export function library(name: string, code: string) {
  return {
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: "module", exports: "./index.js" }),
    [`node_modules/${name}/index.js`]: code,
  };
}

function contentsOf(folder: string): unknown {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    (each) => each.name !== "node_modules" && !each.isSymbolicLink(),
  );
  return entries.map((each) => {
    const place = path.join(folder, each.name);
    return [each.name, each.isDirectory() ? contentsOf(place) : readFileSync(place, "utf8")];
  });
}
