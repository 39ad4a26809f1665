import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import type { Exercise, Files } from "@redbar/workshop";
import { checkout, redbarBin } from "../checkout.js";
import { finishedAnswer, writeFiles } from "../projects/scratch-project.js";
import { runNode } from "./run-node.js";

// Pipes that pass for a terminal, so that the real command is measured on any system.
const asTerminal = `data:text/javascript,${encodeURIComponent(
  "for (const pipe of [process.stdin, process.stdout]) Object.assign(pipe ?? {}, { isTTY: true, setRawMode: () => pipe });",
)}`;

export interface Loop {
  pid: number;
  /** Changes the longest file of the code or the spec. Gives the seconds until the bar is shown, and until all else is. */
  save(part: "src" | "spec"): Promise<{ bar: number; verdict: number }>;
}

/** The real `redbar start`, in a new folder of the whole workshop, on a finished answer. */
export async function inWatchLoop<Result>(exercise: Exercise, work: (loop: Loop) => Promise<Result>): Promise<Result> {
  const files = finishedAnswer(exercise);
  const cwd = mkdtempSync(path.join(tmpdir(), "redbar-bench-"));
  const dir = path.join(cwd, exercise.path);
  await runNode([redbarBin, "init", cwd], { cwd: checkout });
  for (const part of ["src", "spec"]) rmSync(path.join(dir, part), { recursive: true, force: true });
  writeFiles(dir, Object.assign({}, ...(exercise.stages ?? []).map(({ handout }) => handout), files) as Files);

  const env = { ...process.env, TERM: "xterm", NO_COLOR: "1" };
  const child = spawn(process.execPath, ["--import", asTerminal, redbarBin, "start", exercise.name], { cwd, env });
  const closed = once(child, "close");
  const shown = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
  let text = "";
  const shows = async (wanted: RegExp): Promise<number> => {
    while (!wanted.test(text)) {
      const { done, value } = (await shown.next()) as IteratorResult<string, undefined>;
      if (done) throw new CannotRun(`redbar start ended early. ${String(child.stderr.read())}`);
      text += value;
    }
    return performance.now();
  };
  const verdict = async (): Promise<number> => {
    const shownAt = await shows(/waiting for a save/);
    if (text.split("✓").length <= 6 || text.includes("✗"))
      throw new CannotRun(`The solution was not found done: ${text}`);
    text = "";
    return shownAt;
  };

  const editable = Object.entries(files)
    .filter(([file]) => /^src\/(?!given\/).*\.ts$|^spec\/.*\.spec\.ts$/.test(file))
    .sort(([, one], [, other]) => other.length - one.length);
  let saves = 0;
  const save: Loop["save"] = async (part) => {
    const [file, original] = editable.find(([each]) => each.startsWith(part)) as [string, string];
    const draft = path.join(cwd, "draft");
    writeFileSync(draft, `// Save ${++saves}\n${original}void ${saves};\n`);
    const startedAt = performance.now();
    renameSync(draft, path.join(dir, file));
    const barAt = await shows(/Running your tests[^]*(GREEN|REFACTOR)/);
    return { bar: (barAt - startedAt) / 1000, verdict: ((await verdict()) - startedAt) / 1000 };
  };
  try {
    await verdict();
    return await work({ pid: child.pid as number, save });
  } finally {
    child.stdin.end();
    await shown.return?.();
    await closed;
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  }
}
