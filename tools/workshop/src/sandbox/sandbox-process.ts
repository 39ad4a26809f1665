import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import type { Files } from "@redbar/mutation";
import { type Isolation, type View, bubblewrapArguments } from "./isolation.js";
import { processTree } from "./process-tree.js";

// Through `dist`, so that the path also holds when this file runs from `src`, as it does in tests.
const entry = fileURLToPath(new URL("../../dist/sandbox/inside.js", import.meta.url));

// The process lives for seconds, in which optimising Vite's code costs more than it saves. Workers don't inherit these.
const shortLived = ["--no-opt", "--max-semi-space-size=32"];

/** A process that outlives this after it was killed is left behind, so that grading goes on. */
const secondsToEnd = 10;

/** A sandbox's process and scratch folder. */
export class SandboxProcess {
  readonly folder: string = mkdtempSync(path.join(realpathSync(tmpdir()), "redbar-sandbox-"));
  readonly child: ChildProcessWithoutNullStreams;
  /** Resolves when its first process is gone. */
  readonly ended: Promise<void>;

  constructor(isolation: Isolation, { visible, hidden }: View) {
    const [hosts, writable] = [path.join(this.folder, "hosts"), path.join(this.folder, "tmp")];
    writeFileSync(hosts, "127.0.0.1 localhost\n::1 localhost\n");
    mkdirSync(writable);
    const view = { visible: [...visible, this.folder], hidden };
    const [command = "", ...args] = [
      ...(isolation.isolated
        ? [isolation.bubblewrap, ...bubblewrapArguments(view, isolation.limitsScratch, hosts)]
        : []),
      ...[process.execPath, ...shortLived, entry],
    ];
    const env = cleanEnvironment(isolation.isolated ? "/tmp" : writable);
    // Detached, it leads a process group, which can be ended as one.
    this.child = spawn(command, args, { cwd: writable, env, detached: process.platform !== "win32" });
    this.child.stdin.on("error", () => {});
    this.ended = new Promise((resolve) => this.child.once("exit", () => resolve()).once("error", () => resolve()));
  }

  /** Puts files where a spec can read them, such as its snapshots, and returns their folder. */
  place(name: string, files: Files): string {
    const dir = path.join(this.folder, name);
    mkdirSync(dir, { recursive: true });
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(dir, file)), { recursive: true });
      writeFileSync(path.join(dir, file), text);
    }
    return dir;
  }

  async destroy(): Promise<void> {
    const { pid, exitCode, signalCode } = this.child;
    const isAlive = exitCode === null && signalCode === null;
    if (pid !== undefined && process.platform !== "win32")
      for (const each of [...(isAlive ? processTree(pid) : []).map((member) => member.pid), -pid]) kill(each);
    else if (pid !== undefined && isAlive) endOnWindows(pid);
    await Promise.race([this.ended, delay(secondsToEnd * 1000, undefined, { ref: false })]);
    this.child.unref();
    for (const stream of [this.child.stdin, this.child.stdout, this.child.stderr]) stream.destroy();
    try {
      rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
    } catch {
      // A folder left among the system's temporary files must not cost anyone a grade.
    }
  }
}

/** Nothing of the instructor's, such as tokens, and nothing that would make a verdict differ between machines. */
function cleanEnvironment(writable: string): NodeJS.ProcessEnv {
  const folders = ["HOME", "USERPROFILE", "TMPDIR", "TEMP", "TMP"].map((name) => [name, writable] as const);
  return { ...Object.fromEntries(folders), TZ: "UTC", LANG: "C.UTF-8", SystemRoot: process.env.SystemRoot };
}

/** `taskkill` ends the workers too, but a policy may forbid it. Then they end when they lose their parent. */
function endOnWindows(pid: number): void {
  spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"], { timeout: secondsToEnd * 1000, windowsHide: true });
  kill(pid);
}

function kill(pid: number): void {
  try {
    process.kill(pid, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
