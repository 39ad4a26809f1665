import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { type Files, Runner } from "@redbar/mutation";
import { Analyst } from "../analysis/analyst.js";
import type { Exercise } from "../exercises/exercise.js";
import { pick } from "../exercises/files.js";
import { Examination } from "./examination.js";
import { judge, type JudgeOptions } from "./judge.js";
import type { Judgement } from "./verdict.js";

export interface Submission {
  /** Its `src/` and `spec/`. The verdict comes from these texts, and other files are ignored. */
  files: Files;
  /** Where a spec takes itself to be, and so finds its snapshots. Nothing is written there. */
  dir: string;
  /** Folders from which the topic's libraries are looked for. Vitest and the testkit are always Redbar's own. */
  packagesFrom?: readonly string[];
}

export interface CheckOptions extends JudgeOptions {
  /** Drops a check that is out of date: its promise rejects. */
  signal?: AbortSignal;
}

const packageFolder = (name: string): string =>
  path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** Grades submissions in workers that stay warm until `close`. Several checks may run at once. */
export class Checker {
  readonly #testkit = packageFolder("@redbar/testkit");
  readonly #analyst = new Analyst();
  readonly #runner: Runner;

  constructor({ workers }: { workers?: number } = {}) {
    const testkit = new RegExp(`${this.#testkit.replaceAll("\\", "/").replace(/[.*+?^${}()|[\]]/g, "\\$&")}/`);
    this.#runner = new Runner({
      settings: { kind: "plain", libraries: [testkit] },
      vitestFrom: this.#testkit,
      workers,
    });
  }

  async check(exercise: Exercise, submission: Submission, options: CheckOptions = {}): Promise<Judgement> {
    return this.examine(exercise, submission, (exam) => judge(exam, options), options.signal);
  }

  /** @internal For the gate, which asks more of the same workers. */
  async examine<Result>(
    exercise: Exercise,
    { files, dir, packagesFrom = [] }: Submission,
    work: (exam: Examination) => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result> {
    const project = {
      root: rootFor(dir, exercise),
      files: pick(files, (file) => /^(src|spec)\//.test(file)),
      packagesFrom: [this.#testkit, ...packagesFrom, packageFolder("@redbar/workshop")],
    };
    // When one check throws, the others must not go on in the background.
    const over = new AbortController();
    const abort = (): void => over.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);
    try {
      return await work(new Examination(exercise, project, this.#runner, this.#analyst, over.signal));
    } finally {
      signal?.removeEventListener("abort", abort);
      over.abort();
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.#runner.close(), this.#analyst.close()]);
  }
}

/** Vite reads `#`, `?` and `%` as parts of a URL, and takes all under `node_modules` for a library. */
function rootFor(dir: string, { name }: Exercise): string {
  try {
    const real = realpathSync(dir);
    if (!/[#?%]|node_modules/.test(real)) return real;
  } catch {
    // The texts are in memory, so any name will do.
  }
  return path.join(realpathSync(tmpdir()), "redbar-nowhere", name);
}
