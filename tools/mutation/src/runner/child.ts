import { type ChildProcess, fork, type Serializable } from "node:child_process";
import { endProcessGroup } from "./test-process/process-group.js";

/** Long enough for most runs to end by themselves, so that an ordinary save keeps its warm worker. */
const graceMs = 100;

export interface ChildOptions {
  cwd: string | undefined;
  env: NodeJS.ProcessEnv;
  execArgv: string[];
  /** Becomes its descriptor 4. */
  file?: number;
}

/** A Node process that answers one request at a time, and ends together with all that it has started. */
export class Child<Request extends Serializable, Reply> {
  readonly process: ChildProcess;
  readonly closed: Promise<undefined>;
  #reply: (reply: Reply | undefined) => void = () => {};
  #stderr = "";

  /** `entry` is found through `dist`, so that it also holds when this file runs from `src`, as it does in tests. */
  constructor(entry: string, { cwd, env, execArgv, file }: ChildOptions) {
    const child = (this.process = fork(new URL(`../../dist/runner/${entry}`, import.meta.url), {
      cwd,
      env: { ...process.env, ...env },
      execArgv,
      // A group of its own. Ctrl-C then reaches this process alone, and is never taken for a crash.
      detached: process.platform !== "win32",
      serialization: "advanced",
      stdio: ["ignore", "ignore", "pipe", "ipc", file ?? "ignore"],
    }));
    child.stderr?.on("data", (chunk) => (this.#stderr = `${this.#stderr}${chunk}`.slice(-2000)));
    child.on("message", (message: { reply?: Reply }) => message.reply && this.#reply(message.reply));
    child.once("exit", () => {
      endProcessGroup(child.pid ?? NaN);
      // A process outside the group may hold the pipe open.
      setTimeout(() => child.stderr?.destroy(), graceMs).unref();
    });
    this.closed = new Promise((resolve) => {
      child.once("close", () => resolve(undefined));
      child.on("error", () => (child.pid === undefined ? resolve(undefined) : child.kill("SIGKILL")));
    });
    void this.closed.then(() => this.#reply(undefined));
  }

  get isAlive(): boolean {
    return this.process.connected && !this.process.killed;
  }

  /** For when it has ended unasked. */
  get lastWords(): string {
    return this.#stderr.trim() ? `its process ended, and printed:\n${this.#stderr.trim()}` : "its process ended.";
  }

  /** Resolves with nothing if the process ends first, or is asked something else. */
  async ask(request: Request, signal?: AbortSignal): Promise<Reply | undefined> {
    if (!this.isAlive) return this.closed;
    let timer: NodeJS.Timeout | undefined;
    const endSoon = (): void => void (timer = setTimeout(() => void this.end(), graceMs));
    if (signal?.aborted) endSoon();
    signal?.addEventListener("abort", endSoon);
    try {
      return await new Promise((resolve) => {
        this.#reply(undefined);
        this.#reply = resolve;
        this.process.send(request);
      });
    } finally {
      signal?.removeEventListener("abort", endSoon);
      clearTimeout(timer);
    }
  }

  async end(): Promise<void> {
    this.process.kill("SIGKILL");
    await this.closed;
  }
}
