import { CannotRun, type Files } from "@redbar/mutation";
import { Checker } from "../checks/checker.js";
import { count } from "../checks/outcome.js";
import type { Judgement } from "../checks/verdict.js";
import type { Exercise } from "../exercises/exercise.js";
import { limits, Ungradable } from "../sandbox/limits.js";
import type { Sandbox } from "../sandbox/sandbox.js";
import type { SandboxFactory } from "./sandbox-factory.js";

/**
 * Judges one submission after another. What only reads code, TypeScript and ESLint, stays warm out here, and so does
 * the reasoning that makes a verdict. What transforms or runs code is in a sandbox that ends with the submission.
 */
export class SandboxedChecker {
  #checker?: Checker;
  #sandbox?: Sandbox;

  constructor(
    private readonly sandboxes: SandboxFactory,
    private readonly signal?: AbortSignal,
  ) {}

  /** For a starter or a solution. */
  async checkTrusted(exercise: Exercise, files: Files): Promise<Judgement> {
    const { trusted } = this.sandboxes;
    try {
      return await this.#judge(exercise, files, trusted);
    } catch (error) {
      if (!(error instanceof Ungradable)) throw error;
      throw new CannotRun(`The workshop's own ${exercise.name} ${error.message}. ${trusted.stderr}`.trim());
    }
  }

  /** Rejects with an `Ungradable` when the submission is why there is no judgement. */
  async checkSubmission(exercise: Exercise, files: Files): Promise<Judgement> {
    const seconds = this.sandboxes.safety.secondsPerExercise ?? limits.secondsPerExercise;
    try {
      return await this.#judge(exercise, files, (this.#sandbox ??= this.sandboxes.create()), seconds);
    } catch (error) {
      // TypeScript may be stuck on a type that never ends, so the checker goes too.
      await this.close();
      this.signal?.throwIfAborted();
      throw error instanceof Ungradable ? error : new Ungradable(`could not be checked (${(error as Error).message})`);
    }
  }

  /** Ends the present submission's processes, and deletes its scratch folder. */
  async endSubmission(): Promise<void> {
    const sandbox = this.#sandbox;
    this.#sandbox = undefined;
    await sandbox?.close();
  }

  async close(): Promise<void> {
    const checker = this.#checker;
    this.#checker = undefined;
    await Promise.all([this.endSubmission(), checker?.close()]);
  }

  async #judge(exercise: Exercise, files: Files, sandbox: Sandbox, seconds?: number): Promise<Judgement> {
    const { sandboxes, signal } = this;
    signal?.throwIfAborted();
    this.#checker ??= new Checker({
      runner: { run: (run, dropped) => sandboxes.trusted.run(run, dropped), close: async () => {} },
    });
    const checking = this.#checker.check(exercise, {
      files,
      dir: sandbox.place(exercise.path, files),
      packagesFrom: sandboxes.workshop.packagesFrom(exercise.topic),
      confinement: { runner: sandbox, readable: sandboxes.libraries },
    });
    const judgement = await within(seconds, signal, checking);
    // Its name is random, and the same work must get the same verdict.
    const scratch = JSON.stringify(sandbox.folder).slice(1, -1);
    return JSON.parse(JSON.stringify(judgement).replaceAll(scratch, "")) as Judgement;
  }
}

function within<T>(seconds: number | undefined, signal: AbortSignal | undefined, work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const late = (): void => reject(new Ungradable(`took more than ${count(seconds ?? 0, "second")} to check`));
    const timer = seconds === undefined ? undefined : setTimeout(late, seconds * 1000).unref();
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener("abort", abort);
    void work.then(resolve, reject).finally(() => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", abort);
    });
  });
}
