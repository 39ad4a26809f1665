import { isDeepStrictEqual } from "node:util";
import type { Entry, Files } from "@redbar/workshop";
import type { Participant, ExerciseStatus } from "../../../participant.js";

/**
 * Checks the other exercises that hold work and are not known to be done, while the participant's own needs no check.
 * So an exercise that was edited after it was done is judged again, and lost progress comes back.
 */
export class BackgroundChecks {
  readonly #checked = new Map<string, Files>();
  #running: AbortController | undefined;

  constructor(
    private readonly participant: Participant,
    private readonly onVerdict: () => void,
  ) {}

  /** Does nothing while it is at work already. */
  async work(statuses: readonly ExerciseStatus[], current: Entry): Promise<void> {
    if (this.#running) return;
    const running = (this.#running = new AbortController());
    for (const { entry, state } of statuses) {
      if (entry.name === current.name || state === "done" || state === "untouched") continue;
      await this.#check(entry, running.signal).catch(() => {
        // An exercise that can't be checked stays not done, and says why when it is opened.
      });
      if (running.signal.aborted) return;
    }
    this.#running = undefined;
  }

  pause(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  /** For when the progress that it has noted is lost. */
  forget(): void {
    this.#checked.clear();
  }

  async #check(entry: Entry, signal: AbortSignal): Promise<void> {
    const files = this.participant.folder.read(entry);
    if (isDeepStrictEqual(files, this.#checked.get(entry.name))) return;
    try {
      await this.participant.check(await this.participant.workplace.catalogue.load(entry), files, { signal });
    } finally {
      if (!signal.aborted) this.#checked.set(entry.name, files);
    }
    this.onVerdict();
  }
}
