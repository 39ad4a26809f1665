import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { checkoutCatalogue, select } from "@redbar/workshop";

export const checkout = path.resolve(import.meta.dirname, "../../../..");
const catalogue = checkoutCatalogue(checkout);
export const exercise = await catalogue.load(select(catalogue, ["data-dispatch"])[0]);
export const { starter } = exercise;
export const { solution } = exercise.answers;

export const codeThat = (body) => ({
  "src/data-dispatch.ts": `import type { Channel } from "./channel.js";
export class DataDispatch {
  constructor(private readonly channel: Channel) {}
  dispatch(data: Uint8Array): void {
    ${body}
  }
}`,
});

/** A spec file whose tests have `heard()`: the names of the calls that one dispatch makes. */
export const specOf = (tests) => ({
  "spec/mine.spec.ts": `import { expect, it } from "vitest";
import { DataDispatch } from "../src/index.js";
function heard(): string[] {
  const calls: string[] = [];
  const note = (name: string) => () => void calls.push(name);
  new DataDispatch({ open: note("open"), send: note("send"), close: note("close") }).dispatch(new Uint8Array([1]));
  return calls;
}
${tests}`,
});

/** A temporary folder with `submissions/` in it, from which an instructor runs the built command. */
export class Classroom {
  dir = mkdtempSync(path.join(realpathSync(tmpdir()), "redbar class [é] "));

  pathOf(...parts) {
    return path.join(this.dir, ...parts);
  }

  write(file, content) {
    mkdirSync(path.dirname(this.pathOf(file)), { recursive: true });
    writeFileSync(this.pathOf(file), content);
  }

  read(file) {
    return readFileSync(this.pathOf(file), "utf8");
  }

  receives(folder, files) {
    for (const [file, text] of Object.entries(files))
      this.write(`submissions/${folder}/${exercise.path}/${file}`, text);
  }

  /** By id, each with the result and the checks of their first exercise. */
  gradesIn(out) {
    const people = JSON.parse(this.read(`${out}/grades.json`)).participants.map((person) => {
      const [result] = person.exercises;
      const checks = Object.fromEntries(result?.checks.map((check) => [check.name, check]) ?? []);
      return [person.id, { ...person, result, ...checks }];
    });
    return Object.fromEntries(people);
  }

  starts(args, env = {}) {
    const bin = path.join(checkout, "tools/cli/bin/redbar.js");
    const child = spawn(process.execPath, [bin, ...args], {
      cwd: this.dir,
      env: { ...process.env, NO_COLOR: "1", ...env },
    });
    const said = { stdout: "", stderr: "" };
    for (const stream of ["stdout", "stderr"])
      child[stream].setEncoding("utf8").on("data", (text) => (said[stream] += text));
    const ended = new Promise((resolve) => child.on("close", (status) => resolve({ status, ...said })));
    return { child, said, ended };
  }

  runs(...args) {
    return this.starts(args).ended;
  }

  remove() {
    rmSync(this.dir, { recursive: true, force: true });
  }
}
