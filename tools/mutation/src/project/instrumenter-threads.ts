import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Files } from "../files.js";
import type { Instrumented, Mutant, OperatorSet } from "../mutants/mutant.js";
import type { Scope } from "../mutants/scope.js";
import { CannotRun } from "../runner/cannot-run.js";
import type { Sources } from "./sources.js";
import type { StrykerConfig } from "./stryker-config.js";

export interface InstrumentedProject {
  root: string;
  /** As they are written. */
  files: Files;
  /** One for each set of operators, Stryker's first. */
  sets: Instrumented[];
}

/** The other mutants stay in the text, and are never switched on. */
export function withMutantsWhere(
  project: InstrumentedProject,
  keeps: (mutant: Mutant) => boolean,
): InstrumentedProject {
  const sets = project.sets.map((set) => ({
    ...set,
    mutants: set.mutants.filter(keeps),
    ignored: set.ignored?.filter(keeps),
  }));
  return { ...project, sets };
}

export interface Request {
  files: Files;
  options: Scope & { root: string };
}

export interface Answer {
  instrumented?: Instrumented;
  refusal?: string;
}

// Through `dist`, so that the path also holds when this file runs from `src`, as it does in tests.
const entry = new URL("../../dist/project/instrument-thread.js", import.meta.url);

/** Makes mutants in a thread for each set of operators, while Vitest starts in this one. Their memory ends with them. */
export class InstrumenterThreads {
  readonly #threads: { thread: Worker; answer: Promise<[Answer]> }[];

  constructor(operators: OperatorSet) {
    this.#threads = (operators === "all" ? ["stryker", "protocol"] : [operators]).map((workerData) => {
      const thread = new Worker(entry, { workerData, execArgv: [] });
      const answer = once(thread, "message") as Promise<[Answer]>;
      answer.catch(() => {});
      return { thread, answer };
    });
  }

  async instrument(root: string, { files, ranges }: Sources, config: StrykerConfig): Promise<InstrumentedProject> {
    const request: Request = { files, options: { root, ranges, excludedOperators: config.excludedMutations } };
    for (const { thread } of this.#threads) thread.postMessage(request);
    const sets: Instrumented[] = [];
    for (const { answer } of this.#threads) {
      const [{ instrumented, refusal }] = await answer;
      if (!instrumented) throw new CannotRun(refusal);
      sets.push(instrumented);
    }
    return { root, files, sets };
  }

  async close(): Promise<void> {
    await Promise.all(this.#threads.map(({ thread }) => thread.terminate()));
  }
}
