import { isDeepStrictEqual } from "node:util";
import type { Entry, Files } from "@redbar/workshop";
import type { Desk, Standing } from "../../../desk.js";

/**
 * Checks the other exercises that hold work and are not known to be done, while the participant's own needs no check.
 * So an exercise that was edited after it was done is judged again, and lost progress comes back.
 */
export class Backlog {
  readonly #checked = new Map<string, Files>();
  #turn: AbortController | undefined;

  constructor(
    private readonly desk: Desk,
    private readonly onVerdict: () => void,
  ) {}

  /** Does nothing while it is at work already. */
  async work(standings: readonly Standing[], inHand: Entry): Promise<void> {
    if (this.#turn) return;
    const turn = (this.#turn = new AbortController());
    for (const { entry, state } of standings) {
      if (entry.name === inHand.name || state === "done" || state === "untouched") continue;
      await this.#check(entry, turn.signal).catch(() => {
        // An exercise that can't be checked stays not done, and says why when it is opened.
      });
      if (turn.signal.aborted) return;
    }
    this.#turn = undefined;
  }

  pause(): void {
    this.#turn?.abort();
    this.#turn = undefined;
  }

  /** For when the progress that it has noted is lost. */
  forget(): void {
    this.#checked.clear();
  }

  async #check(entry: Entry, signal: AbortSignal): Promise<void> {
    const files = this.desk.folder.read(entry);
    if (isDeepStrictEqual(files, this.#checked.get(entry.name))) return;
    try {
      await this.desk.check(await this.desk.workplace.catalogue.load(entry), files, { signal });
    } finally {
      if (!signal.aborted) this.#checked.set(entry.name, files);
    }
    this.onVerdict();
  }
}
