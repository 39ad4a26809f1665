import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CannotRun } from "@redbar/mutation";
import { nameOfFolder } from "@redbar/workshop";
import { type Benchmark, median, type Row } from "../benchmark.js";
import { checkout, redbarBin, vitestBin } from "../checkout.js";
import { runNode } from "../measuring/run-node.js";
import { watchMemory } from "../measuring/tree-memory.js";

interface Subject {
  /** Its folder under `solutions/`. */
  exercise: string;
  edited: string[];
}

const typical: Subject = {
  exercise: "protocols/01-data-dispatch",
  edited: ["src/data-dispatch.ts", "spec/data-dispatch.spec.ts"],
};
const slowest: Subject = {
  exercise: "smtp-encoding/04-smtp-delivery",
  edited: ["src/smtp-client.ts", "spec/smtp-client.spec.ts"],
};

// Pipes that pass for a terminal, so that the real command is measured on any system.
const asTerminal = `data:text/javascript,${encodeURIComponent(
  "for (const pipe of [process.stdin, process.stdout]) Object.assign(pipe ?? {}, { isTTY: true, setRawMode: () => pipe });",
)}`;

interface Loop {
  solution: string;
  pid: number;
  /** Changes the code or the spec, in turn, and gives the seconds until the six checks and the advice are shown. */
  save(): Promise<number>;
}

async function inWatchLoop<Result>(
  { exercise, edited }: Subject,
  work: (loop: Loop) => Promise<Result>,
): Promise<Result> {
  const solution = path.join(checkout, "solutions", exercise);
  const cwd = mkdtempSync(path.join(tmpdir(), "redbar-bench-"));
  const dir = path.join(cwd, "packages", exercise);
  await runNode([redbarBin, "init", cwd, path.basename(exercise)], { cwd: checkout });
  for (const part of ["src", "spec"]) cpSync(path.join(solution, part), path.join(dir, part), { recursive: true });

  const env = { ...process.env, TERM: "xterm", NO_COLOR: "1" };
  const child = spawn(process.execPath, ["--import", asTerminal, redbarBin, "start"], { cwd, env });
  const closed = once(child, "close");
  const shown = child.stdout.setEncoding("utf8")[Symbol.asyncIterator]();
  const verdict = async (): Promise<void> => {
    let text = "";
    while (!text.includes("waiting for a save")) {
      const { done, value } = (await shown.next()) as IteratorResult<string, undefined>;
      if (done) throw new CannotRun(`redbar start ended early. ${String(child.stderr.read())}`);
      text += value;
    }
    if (text.split("✓").length <= 6 || text.includes("✗"))
      throw new CannotRun(`The solution was not found done: ${text}`);
  };

  let saves = 0;
  const save = async (): Promise<number> => {
    const file = edited[++saves % edited.length] as string;
    const draft = path.join(cwd, "draft");
    writeFileSync(draft, `// Save ${saves}\n${readFileSync(path.join(solution, file), "utf8")}void ${saves};\n`);
    const startedAt = performance.now();
    renameSync(draft, path.join(dir, file));
    await verdict();
    return (performance.now() - startedAt) / 1000;
  };
  try {
    await verdict();
    return await work({ solution, pid: child.pid as number, save });
  } finally {
    child.stdin.end();
    await shown.return?.();
    await closed;
    rmSync(cwd, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** The two take turns, so that a busy machine slows both. */
async function againstVitest({ solution, save }: Loop): Promise<Row> {
  const name = nameOfFolder(solution);
  const vitest = [vitestBin, "run", name];
  const [ours, theirs]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < 10; turn++) {
    ours.push(await save());
    theirs.push((await runNode(vitest, { cwd: path.dirname(solution) })).seconds);
  }
  return {
    work: `from a save to the six checks and the advice (\`${name}\`)`,
    redbar: `${median(ours).toFixed(2)} s`,
    other: `\`vitest run\` ${median(theirs).toFixed(2)} s`,
    result: `${(median(ours) / median(theirs)).toFixed(2)} of the time`,
    must: "at most 1",
    holds: median(ours) <= median(theirs),
  };
}

/** Heaps swell and shrink as garbage is collected, so peaks over many saves are compared. */
async function memory({ pid, save }: Loop): Promise<Row> {
  const peaks: number[] = [];
  for (let quarter = 0; quarter < 4; quarter++) {
    const watching = watchMemory(pid);
    try {
      for (let turn = 0; turn < 50; turn++) await save();
    } finally {
      peaks.push(await watching.stop());
    }
  }
  const growth = (peaks[3] ?? NaN) / (peaks[1] ?? NaN);
  return {
    work: "peak memory of `start` and its workers in each 50 of 200 saves",
    redbar: `${peaks.map((bytes) => Math.round(bytes / 1e6)).join(", ")} MB`,
    other: "",
    result: `the last is ${growth.toFixed(2)} of the second`,
    must: "at most 1.1",
    holds: growth <= 1.1,
  };
}

const watch: Benchmark = async () => [
  await inWatchLoop(slowest, againstVitest),
  ...(await inWatchLoop(typical, async (loop) => [await againstVitest(loop), await memory(loop)])),
];
export default watch;
