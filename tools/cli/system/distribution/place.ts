import { spawn } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll } from "vitest";

const scratch = realpathSync(mkdtempSync(path.join(tmpdir(), "redbar-")));
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

/** Nothing of the checkout may be in reach, or a missing dependency would not show. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(NODE_PATH|VITEST|TURBO|GITHUB_)/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((dir) => !dir.endsWith(path.join("node_modules", ".bin")))
    .join(path.delimiter),
  NO_COLOR: "1",
};

/** A folder in which someone types commands. */
export class Place {
  constructor(readonly root: string) {}

  static named(name) {
    mkdirSync(path.join(scratch, name), { recursive: true });
    return new Place(path.join(scratch, name));
  }

  get url() {
    return pathToFileURL(this.root).href;
  }

  at = (...parts) => path.join(this.root, ...parts);
  within = (dir) => new Place(this.at(dir));
  has = (file) => existsSync(this.at(file));
  reads = (file) => readFileSync(this.at(file), "utf8");

  writes(file, text) {
    mkdirSync(path.dirname(this.at(file)), { recursive: true });
    writeFileSync(this.at(file), text);
  }

  tries(command, ...args) {
    // On Windows, npm and pnpm are batch files, which only a shell can start.
    const shell = process.platform === "win32" && /npm$/.test(command);
    const child = spawn(command, shell ? args.map((arg) => `"${arg}"`) : args, { cwd: this.root, env, shell });
    child.stdin.end();
    const said = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) child[name].setEncoding("utf8").on("data", (text) => (said[name] += text));
    return new Promise((resolve, reject) =>
      child.on("error", reject).on("close", (status) => resolve({ status, ...said })),
    );
  }

  async runs(...line) {
    const { status, stdout, stderr } = await this.tries(...line);
    if (status !== 0) throw new Error(`${line.join(" ")} exited with ${status}:\n${stdout}\n${stderr}`);
    return stdout;
  }

  git = (...args) => this.runs("git", "-c", "user.name=Ann", "-c", "user.email=ann@example.com", ...args);

  /** The command line of the Redbar that is installed here. */
  redbar = (...args) => ["node", this.at("node_modules/@redbar/cli/bin/redbar.js"), ...args];
}

export const checkout = new Place(path.resolve(import.meta.dirname, "../../../.."));

export async function aRepositoryOfBranches() {
  const repository = Place.named("handouts");
  await repository.git("init");
  await repository.git("commit", "--allow-empty", "--message=Begin");
  await checkout.runs(...checkout.redbar("branches", "--repo", repository.root, "--package"));
  return repository;
}

export async function aCloneOf(repository, branch) {
  const clone = Place.named(`Ann [late] é/my ${branch}`);
  await clone.git("clone", `--branch=${branch}`, repository.root, ".");
  return clone;
}
