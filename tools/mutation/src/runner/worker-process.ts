import { type ChildProcess, fork } from "node:child_process";
import { CannotRun } from "./cannot-run.js";
import { manifestOf } from "./manifest.js";
import { type FromWorker, type Job, type Lane, type Manifest, type Note, type ToWorker } from "./messages.js";
import { Notebook } from "./notebook.js";
import { endProcessGroup } from "./process-group.js";
import { emptyResult, type RunResult, type Version } from "./run.js";
import type { Server } from "./server.js";

// Through `dist`, so that the path also holds when this file runs from `src`, as it does in tests.
const entry = new URL("../../dist/runner/worker/main.js", import.meta.url);

export interface WorkerSettings {
  vitestManifest: string;
  cwd: string | undefined;
  env: Record<string, string | undefined>;
  memoryBytes: number;
  nodeFlags: readonly string[];
}

type Reply = Exclude<FromWorker, { type: "call" }> | { type: "closed" };

/** The host's end of one worker. It can be started before its lane is known, to load Vitest meanwhile. */
export class WorkerProcess {
  /** False once it has died, or holds state or memory that the next run must not inherit. */
  usable = true;
  readonly #child: ChildProcess;
  readonly #closed: Promise<Reply>;
  #reply: (reply: Reply) => void = () => {};
  #serving?: { server: Server; lane: Lane; version: Version };
  #knownManifest?: Manifest;
  #lastNotes: Note[] = [];

  constructor(
    private readonly settings: WorkerSettings,
    execArgv: readonly string[],
  ) {
    const notebook = new Notebook();
    this.#child = fork(entry, [settings.vitestManifest], {
      cwd: settings.cwd,
      env: {
        ...process.env,
        TEST: "true",
        VITEST: "true",
        VITEST_MODE: "RUN",
        NODE_ENV: process.env.NODE_ENV || "test",
        ...settings.env,
      },
      // A group of its own, which ends with it. Ctrl-C then reaches the host alone, and is never taken for a crash.
      detached: process.platform !== "win32",
      execArgv: ["--experimental-import-meta-resolve", "--no-warnings", ...settings.nodeFlags, ...execArgv],
      serialization: "advanced",
      stdio: ["ignore", "ignore", "ignore", "ipc", notebook.descriptor],
    });
    this.#child.on("message", (message: FromWorker) =>
      message.type === "call" ? void this.#answer(message) : this.#reply(message),
    );
    this.#closed = new Promise((resolve) => {
      let isClosed = false;
      const closed = (): void => {
        if (isClosed) return;
        isClosed = true;
        this.#lastNotes = notebook.close();
        this.usable = false;
        this.#reply({ type: "closed" });
        resolve({ type: "closed" });
      };
      this.#child
        // What a test has started would otherwise live on.
        .once("exit", () => endProcessGroup(this.#child.pid ?? NaN))
        .once("close", closed)
        .on("error", () => (this.#child.pid === undefined ? closed() : this.#child.kill("SIGKILL")));
    });
  }

  async run(server: Server, lane: Lane, poolId: number, version: Version, job: Job): Promise<RunResult> {
    const isNew = !this.#serving;
    this.#serving = { server, lane, version };
    const manifest = manifestOf(version);
    if (isNew) {
      const reply = await this.#ask({ type: "start", lane, poolId, memoryBytes: this.settings.memoryBytes });
      if (reply.type !== "started" || reply.error) {
        this.usable = false;
        throw new CannotRun(
          `A test worker could not start: ${reply.type === "started" ? reply.error : "its process ended at once"}`,
        );
      }
    }
    const news = manifest === this.#knownManifest ? {} : { manifest };
    this.#knownManifest = manifest;
    const startedAt = Date.now();
    const reply = await this.#ask({ type: "job", job: { ...job, ...news } });
    if (reply.type === "finished") {
      if (reply.spent) this.usable = false;
      return Object.assign(reply.result, { startedAt });
    }
    const { cause, places } = this.#lastNotes.find((note) => note.type === "stalled") ?? {
      cause: "crash" as const,
      places: [],
    };
    const test = this.#lastNotes.find((note) => note.type === "step")?.test;
    return {
      ...emptyResult(),
      startedAt,
      stall: { cause, file: job.spec.path, test, places: server.originalPlaces(lane, version, places) },
    };
  }

  async stop(): Promise<void> {
    this.usable = false;
    this.#child.kill("SIGKILL");
    await this.#closed;
  }

  #ask(message: ToWorker): Promise<Reply> {
    if (!this.usable) return this.#closed;
    return new Promise((resolve) => {
      this.#reply = resolve;
      this.#child.send(message);
    });
  }

  async #answer({ id, method, args }: FromWorker & { type: "call" }): Promise<void> {
    if (!this.#serving) return;
    const { server, lane, version } = this.#serving;
    const outcome = await server.answer(lane, version, method, args).then(
      (value) => ({ value }),
      ({ message, code }: NodeJS.ErrnoException) => ({ error: { message, code } }),
    );
    if (this.#child.connected) this.#child.send({ type: "answer", id, ...outcome } satisfies ToWorker);
  }
}
