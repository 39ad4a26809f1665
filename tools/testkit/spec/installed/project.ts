import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const testkit = fileURLToPath(new URL("../..", import.meta.url));

/** A user's project, away from the workspace. It has Vitest, the files that testkit publishes, and nothing else. */
export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "redbar testkit ")));

  constructor() {
    const { files } = JSON.parse(readFileSync(join(testkit, "package.json"), "utf8"));
    for (const file of [...files, "package.json"]) {
      cpSync(join(testkit, file), join(this.root, "node_modules/@redbar/testkit", file), { recursive: true });
    }
    mkdirSync(join(this.root, "node_modules/@types"));
    for (const name of ["node_modules/vitest", "node_modules/@types/node"]) {
      symlinkSync(realpathSync(join(testkit, name)), join(this.root, name), "junction");
    }
    cpSync(join(testkit, "spec/installed/fixtures"), this.root, { recursive: true });
    this.write("package.json", '{ "type": "module" }');
  }

  read(file) {
    return readFileSync(join(this.root, file), "utf8");
  }

  write(file, text) {
    writeFileSync(join(this.root, file), text);
  }

  /** Every test and suite, by title, from one run in one worker. */
  runVitest(args = [], seed = "") {
    const options = ["--no-isolate", "--no-file-parallelism", "--pool=threads", "--reporter=./reporter.js"];
    const { stderr } = this.#run("vitest/vitest.mjs", ["run", ...options, ...args], { REDBAR_SEED: seed });
    try {
      return JSON.parse(this.read("results.json"));
    } catch (cause) {
      throw new Error(`Vitest reported nothing: ${stderr}`, { cause });
    } finally {
      rmSync(join(this.root, "results.json"), { force: true });
    }
  }

  typeErrors(files) {
    const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "nodenext", lib: ["es2023"] };
    this.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    const { stdout, stderr } = this.#run("typescript/lib/tsc.js", ["--pretty", "false"]);
    return stdout + stderr;
  }

  errorsOfImporting(name) {
    const args = ["--input-type=module", "--eval", `import "${name}";`];
    return spawnSync(process.execPath, args, { cwd: this.root, encoding: "utf8" }).stderr;
  }

  remove() {
    rmSync(this.root, { recursive: true, force: true });
  }

  #run(script, args, env = {}) {
    const options = { cwd: this.root, encoding: "utf8", env: { ...process.env, ...env } };
    return spawnSync(process.execPath, [join(testkit, "node_modules", script), ...args], options);
  }
}
