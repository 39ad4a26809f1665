import { realpathSync } from "node:fs";
import path from "node:path";
import { Runner } from "@redbar/mutation";
import { readFiles } from "@redbar/workshop";

const lessons = path.resolve(import.meta.dirname, "..");
const testkit = realpathSync(path.join(lessons, "node_modules/@redbar/testkit"));

export const runner = new Runner({
  settings: { kind: "plain", libraries: [/\/testkit\/dist\//] },
  vitestFrom: testkit,
  workers: 1,
});

/** The files of one lesson. `name.1.ts` is an earlier or a broken version of `name.ts`. */
export class Examples {
  #shown = new Set<string>();
  #run = new Set<string>();
  files;
  root;

  constructor(topic) {
    this.root = path.join(lessons, topic);
    const files = Object.entries(readFiles(lessons, [topic]));
    this.files = Object.fromEntries(files.map(([file, text]) => [path.posix.basename(file), text]));
  }

  /** `file#region`, or a whole file less its imports. */
  show(place) {
    const { file, lines, from, to } = this.#find(place);
    this.#shown.add(file);
    const code = lines.slice(from, to).join("\n");
    return code.replace(/^import [^;]*;|^\/\/ #(end)?region.*\n?/gm, "").trim();
  }

  /** Runs the tests at `file#region`, with `version` in place of the file that it is a version of. */
  async run(place, version?) {
    const { file, from, to } = this.#find(place);
    const replaced = version?.replace(/\.\d+\.ts$/, ".ts");
    if (version && !(version in this.files && replaced in this.files)) throw new Error(`There is no ${version}`);
    const files = { ...this.files, ...(version && { [replaced]: this.files[version] }) };
    const { tests, suiteFailures } = await runner.run({
      version: { root: this.root, files, packagesFrom: [testkit, lessons] },
      specs: [{ path: file }],
      limits: { cpuMs: 10_000, waitMs: 60_000 },
      seed: 1,
      detailed: true,
    });
    if (suiteFailures.length > 0) throw new Error(`${file}: ${suiteFailures[0].failure.message}`);
    this.#noteRun(file);
    if (version) this.#noteRun(version);
    const wanted = tests.filter(({ line = 0 }) => line > from && line <= to);
    if (wanted.length === 0) throw new Error(`There is no test at ${place}`);
    return wanted;
  }

  get shownButNeverRun() {
    return [...this.#shown].filter((file) => !this.#run.has(file));
  }

  #noteRun(file) {
    if (this.#run.has(file)) return;
    this.#run.add(file);
    for (const [, name] of this.files[file].matchAll(/from "\.\/(.*)\.js"/g)) this.#noteRun(`${name}.ts`);
  }

  #find(place) {
    const [file, region] = place.split("#");
    const lines = this.files[file]?.split("\n");
    const from = region ? lines?.indexOf(`// #region ${region}`) : 0;
    if (!lines || from < 0) throw new Error(`There is no ${place} in ${this.root}`);
    return { file, lines, from, to: region ? lines.indexOf("// #endregion", from) : lines.length };
  }
}
