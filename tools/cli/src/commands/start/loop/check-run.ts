import {
  type Check,
  type CheckName,
  checkNames,
  type Exercise,
  type Files,
  isLastStage,
  type Judgement,
  type TestReport,
} from "@redbar/workshop";
import type { Participant } from "../../../participant.js";

/** One run of the six checks on one save, and how far it has come. */
export class CheckRun {
  /** Their own tests, which come first. */
  report: TestReport | undefined;
  readonly checks: Map<CheckName, Check> = new Map();
  judgement: Judgement | undefined;
  /** Why there will be no judgement. */
  error: string | undefined;
  /** The last that was known before this save, to keep the screen still until this run knows better. */
  readonly before: Pick<CheckRun, "files" | "report" | "judgement">;
  readonly #cancelled = new AbortController();
  #isLastStage = true;

  constructor(
    readonly files: Files,
    previous?: CheckRun,
  ) {
    this.before = {
      files: previous?.files ?? files,
      report: previous?.report ?? previous?.before.report,
      judgement: previous?.judgement ?? previous?.before.judgement,
    };
  }

  /** Tells the listener of each result, and never once the run is cancelled. */
  async start(participant: Participant, exercise: Exercise, listener: RunListener): Promise<void> {
    const { signal } = this;
    this.#isLastStage = isLastStage(exercise);
    try {
      this.judgement = await participant.check(exercise, this.files, {
        signal,
        advise: true,
        adviseWithTodos: true,
        incremental: true,
        onReport: (report) => {
          this.report = report;
          if (!signal.aborted) listener.runMoved();
        },
        onCheck: (check) => {
          if (signal.aborted) return;
          this.checks.set(check.name, check);
          // The advice is still to come, and whoever quits on seeing six ticks has earned them.
          if (this.isDone) participant.folder.progress.record(exercise, this.files, true);
          listener.runMoved();
        },
        onLogError: (error) => listener.warn(`This step could not be recorded. ${messageOf(error)}`),
      });
      for (const check of this.judgement.verdict.checks) this.checks.set(check.name, check);
    } catch (error) {
      this.error = messageOf(error);
    }
    if (!signal.aborted) listener.runMoved();
  }

  cancel(): void {
    this.#cancelled.abort();
  }

  /** Aborts when a newer save takes this one's place. */
  get signal(): AbortSignal {
    return this.#cancelled.signal;
  }

  get isOver(): boolean {
    return this.judgement !== undefined || this.error !== undefined;
  }

  /** The whole exercise, and not only a stage of it. */
  get isDone(): boolean {
    return this.#isLastStage && checkNames.every((name) => this.checks.get(name)?.status === "passed");
  }
}

export interface RunListener {
  runMoved(): void;
  warn(notice: string): void;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
