import { isDeepStrictEqual } from "node:util";
import type { instrument, Instrumented } from "@redbar/mutation";
import { mutableOf, sourceOf } from "../exercises/files.js";
import type { Project } from "./program.js";
import { TaskThread } from "./task-thread.js";
import type * as tasks from "./tasks.js";

// Through `dist`, so that the path also holds when this file runs from `src`, as it does in tests.
const entry = (name: string): URL => new URL(`../../dist/analysis/${name}-thread.js`, import.meta.url);

/** TypeScript and Babel on a thread each, so that specs run and keys are answered meanwhile. */
export class AnalysisThreads extends TaskThread<typeof tasks> {
  readonly #babel = new TaskThread<{ instrument: typeof instrument }>(entry("babel"));
  #lastMutated: { code: Project; sets: Instrumented[] } | undefined;

  constructor() {
    super(entry("typescript"));
    this.start();
  }

  /** Stryker's mutants, which need no types and so come sooner, and then the protocol mutants. */
  mutantsOf(project: Project, signal?: AbortSignal): Promise<Instrumented>[] {
    const code = { ...project, files: sourceOf(project.files) };
    const last = this.#lastMutated;
    if (last && isDeepStrictEqual(last.code, code)) return last.sets.map((set) => Promise.resolve(set));
    const making = [
      this.#babel.ask("instrument", [mutableOf(project.files), { root: project.root, operators: "stryker" }], signal),
      this.ask("protocolMutantsOf", [project], signal),
    ].map(async (sets) => (await sets)[0] as Instrumented);
    Promise.all(making).then(
      (sets) => (this.#lastMutated = { code, sets }),
      () => {},
    );
    return making;
  }

  override async close(): Promise<void> {
    await Promise.all([super.close(), this.#babel.close()]);
  }
}
