import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { CannotRun } from "@redbar/mutation";
import type * as tasks from "./tasks.js";

type Tasks = typeof tasks;

// Through `dist`, so that the path also holds when this file runs from `src`, as it does in tests.
const entry = new URL("../../dist/analysis/analyst-thread.js", import.meta.url);
const memoryMb = 1024;

/** TypeScript, ESLint and Babel on a thread of their own, so that specs run and keys are answered meanwhile. */
export class Analyst {
  #thread: Worker | undefined = this.#start();
  #queue: Promise<unknown> = Promise.resolve();
  readonly #closing = new AbortController();

  /** Tasks are done in turn. One whose signal is aborted before its turn is dropped. */
  ask<Task extends keyof Tasks>(
    task: Task,
    args: Parameters<Tasks[Task]>,
    signal?: AbortSignal,
  ): Promise<Awaited<ReturnType<Tasks[Task]>>> {
    const answer = this.#queue.then(async () => {
      for (const each of [signal, this.#closing.signal]) each?.throwIfAborted();
      const thread = (this.#thread ??= this.#start());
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

  #start(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: memoryMb, maxYoungGenerationSizeMb: 48 };
    return new Worker(entry, { execArgv: [], resourceLimits }).on("error", () => (this.#thread = undefined));
  }
}

function explain(error: NodeJS.ErrnoException): never {
  if (error.code !== "ERR_WORKER_OUT_OF_MEMORY") throw error;
  throw new CannotRun(`TypeScript ran out of its ${memoryMb} MB. Look for a huge file, or a type that never ends.`);
}
