import { spawn } from "node:child_process";
import { once } from "node:events";
import { CannotRun } from "@redbar/mutation";
import { watchMemory } from "./tree-memory.js";

export interface Launch {
  cwd: string;
  env?: Record<string, string>;
  /** Lets the program write to this terminal, in place of collecting what it prints. */
  shown?: boolean;
  /** Samples memory too, which costs some time. */
  weighed?: boolean;
  /** The exit statuses that mean it did its work. */
  statuses?: number[];
}

export interface Finished {
  stdout: string;
  stderr: string;
  /** On the clock, from the start of the process to its end. */
  seconds: number;
  peakBytes: number;
}

/** Runs a Node program in a new process, as a user would. */
export async function runNode(args: string[], { cwd, env, shown, weighed, statuses = [0] }: Launch): Promise<Finished> {
  const startedAt = performance.now();
  const output = shown ? "inherit" : "pipe";
  const child = spawn(process.execPath, args, {
    cwd,
    // Node 22 and later could otherwise reuse code compiled in an earlier run.
    env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: "1", ...env },
    stdio: ["ignore", output, output],
  });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const)
    child[name]?.setEncoding("utf8").on("data", (text: string) => (printed[name] += text));
  const memory = weighed && child.pid ? watchMemory(child.pid) : undefined;

  const [status, signal] = (await once(child, "close")) as [number | null, string | null];
  const seconds = (performance.now() - startedAt) / 1000;
  const peakBytes = (await memory?.stop()) ?? NaN;
  if (status !== null && statuses.includes(status)) return { ...printed, seconds, peakBytes };
  throw new CannotRun(
    `node ${args.join(" ")} ended with ${signal ?? `status ${status}`}.\n${printed.stdout.slice(-2000)}${printed.stderr.slice(-2000)}`,
  );
}
