import { type Check, type CheckName, checkNames, type Exercise, type Files, type Judgement } from "@redbar/workshop";
import type { Participant } from "../../../participant.js";

/** One run of the six checks on one save, and how far it has come. */
export class CheckRun {
  readonly checks: Map<CheckName, Check> = new Map();
  judgement: Judgement | undefined;
  /** Why there will be no judgement. */
  error: string | undefined;
  /** What the runs before last said, to keep the screen still until this one knows better. */
  readonly before: ReadonlyMap<CheckName, Check>;
  readonly #dropped = new AbortController();

  constructor(
    readonly files: Files,
    previous?: CheckRun,
  ) {
    this.before = new Map([...(previous?.before ?? []), ...(previous?.checks ?? [])]);
  }

  /** Calls `onNews` for each result, and never once the run is dropped. */
  async start(participant: Participant, exercise: Exercise, onNews: () => void): Promise<void> {
    const { signal } = this.#dropped;
    const onCheck = (check: Check): void => {
      if (signal.aborted) return;
      this.checks.set(check.name, check);
      // The advice is still to come, and whoever quits on seeing six ticks has earned them.
      if (this.isDone) participant.folder.progress.record(exercise, this.files, true);
      onNews();
    };
    try {
      this.judgement = await participant.check(exercise, this.files, {
        signal,
        onCheck,
        advise: true,
        incremental: true,
      });
      for (const check of this.judgement.verdict.checks) this.checks.set(check.name, check);
    } catch (error) {
      this.error = messageOf(error);
    }
    if (!signal.aborted) onNews();
  }

  drop(): void {
    this.#dropped.abort();
  }

  get isOver(): boolean {
    return this.judgement !== undefined || this.error !== undefined;
  }

  get isDone(): boolean {
    return allPass(this.checks);
  }

  /** The results to explain: this run's once its first failure is certain, and until then the last one's. */
  get explained(): ReadonlyMap<CheckName, Check> {
    const first = checkNames.find((name) => !this.checks.has(name) || this.checks.get(name)?.status === "failed");
    return first === undefined || this.checks.has(first) ? this.checks : this.before;
  }
}

export function allPass(checks: ReadonlyMap<CheckName, Check>): boolean {
  return checkNames.every((name) => checks.get(name)?.status === "passed");
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
