import { once } from "node:events";
import { setFlagsFromString } from "node:v8";
import { Worker } from "node:worker_threads";
import { CannotRun } from "@redbar/mutation";

const memoryMb = 1024;

/** Calls the functions that another thread serves. It starts at its first task, or sooner on request. */
export class TaskThread<Tasks extends Record<keyof Tasks, (...args: never[]) => unknown>> {
  #thread: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #closing = new AbortController();

  constructor(private readonly entry: URL) {}

  start(): Worker {
    if (this.#thread) return this.#thread;
    // A compiler keeps nearly all that it makes, which a heap that starts small would copy over and over.
    setFlagsFromString("--min-semi-space-size=16");
    const resourceLimits = { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: 48 };
    this.#thread = new Worker(this.entry, { execArgv: [], resourceLimits }).on(
      "error",
      () => (this.#thread = undefined),
    );
    return this.#thread;
  }

  /** Tasks are done in turn. One whose signal is aborted before its turn is dropped. */
  ask<Task extends keyof Tasks>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const answer = this.#queue.then(async () => {
      for (const each of [signal, this.#closing.signal]) each?.throwIfAborted();
      const thread = this.start();
      thread.postMessage({ task, args });
      const [reply] = (await once(thread, "message", { signal: this.#closing.signal }).catch(explain)) as [
        { value: Awaited<ReturnType<Tasks[Task]>>; error?: Error },
      ];
      if (reply.error) throw reply.error;
      return reply.value;
    });
    this.#queue = answer.catch(() => {});
    return answer as Promise<Awaited<ReturnType<Tasks[Task]>>>;
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#thread?.terminate();
  }
}

function explain(error: NodeJS.ErrnoException): never {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
  throw new CannotRun(
    `Reading the code took more than ${memoryMb} MB. Look for a huge file, or a type that never ends.`,
  );
}
