import type { Files, Run, RunResult, Version } from "@redbar/mutation";
import type { SpecRunner } from "../checks/spec-runner.js";
import { SandboxProcess } from "./sandbox-process.js";
import type { Isolation, View } from "./isolation.js";
import { inUnits, limits, Ungradable } from "./limits.js";
import { parseReply, printRequest, type Reply } from "./messages.js";
import { processTree } from "./process-tree.js";

/** Runs specs in processes that serve one submission and end with it. Once it passes a limit, every run is refused. */
export class Sandbox implements SpecRunner {
  readonly #process: SandboxProcess;
  readonly #versions = new WeakMap<Version, number>();
  readonly #waiting = new Map<number, { resolve(result: RunResult): void; reject(error: Error): void }>();
  readonly #monitor = setInterval(() => this.#inspect(), 1000).unref();
  #lastId = 0;
  #unread = "";
  #stderr = "";
  #closed?: { reason: Error; done: Promise<void> };

  constructor(isolation: Isolation, view: View) {
    this.#process = new SandboxProcess(isolation, view);
    const { stdout, stderr } = this.#process.child;
    stdout.setEncoding("utf8").on("data", (text: string) => this.#read(text));
    stderr.setEncoding("utf8").on("data", (text: string) => (this.#stderr = (this.#stderr + text).slice(0, 2000)));
    void this.#process.ended.then(() => this.#stop("ended the process that ran it"));
  }

  get folder(): string {
    return this.#process.folder;
  }

  /** What its processes wrote to standard error, which explains a sandbox that never started. */
  get stderr(): string {
    return this.#stderr.trim();
  }

  place(name: string, files: Files): string {
    return this.#process.place(name, files);
  }

  async run({ version, ...run }: Run, signal?: AbortSignal): Promise<RunResult> {
    signal?.throwIfAborted();
    if (this.#closed) throw this.#closed.reason;
    const id = ++this.#lastId;
    const known = this.#versions.get(version);
    if (!known) this.#versions.set(version, id);
    this.#process.child.stdin.write(printRequest({ id, run, versionNumber: known ?? id, ...(!known && { version }) }));
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  close(reason: Error = new Error("The sandbox is closed.")): Promise<void> {
    this.#closed ??= { reason, done: this.#process.destroy() };
    clearInterval(this.#monitor);
    for (const { reject } of this.#waiting.values()) reject(this.#closed.reason);
    this.#waiting.clear();
    return this.#closed.done;
  }

  #read(text: string): void {
    const [rest = "", ...others] = text.split("\n");
    const lines = [this.#unread + rest, ...others];
    if (lines.some(({ length }) => length > limits.replyBytes))
      return this.#stop(`reported more than ${inUnits(limits.replyBytes)} for one run of its tests`);
    this.#unread = lines.pop() ?? "";
    for (const line of lines) this.#settle(parseReply(line));
  }

  #settle(reply: Reply | undefined): void {
    const pending = reply && this.#waiting.get(reply.id);
    if (!reply || !pending) return this.#stop("meddled with the reports of its tests");
    if ("error" in reply) return this.#stop(`kept its tests from running (${reply.error.slice(0, 300)})`);
    if (reply.result.tests.length > limits.testsPerRun) return this.#stop(`has more than ${limits.testsPerRun} tests`);
    this.#waiting.delete(reply.id);
    pending.resolve(reply.result);
  }

  /** The runner watches its own worker. This also counts whatever a spec has started. */
  #inspect(): void {
    const { pid } = this.#process.child;
    const tree = pid === undefined ? [] : processTree(pid);
    if (tree.length > limits.processes) this.#stop(`ran more than ${limits.processes} processes`);
    else if (tree.reduce((sum, { memoryBytes }) => sum + memoryBytes, 0) > limits.memoryBytes)
      this.#stop(`used more than ${inUnits(limits.memoryBytes)} of memory`);
  }

  #stop(reason: string): void {
    void this.close(new Ungradable(reason));
  }
}
