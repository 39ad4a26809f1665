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

  async work(standings: readonly Standing[], inHand: Entry): Promise<void> {
    this.pause();
    const { signal } = (this.#turn = new AbortController());
    for (const { entry, state } of standings) {
      if (entry.name === inHand.name || state === "done" || state === "untouched") continue;
      try {
        const files = this.desk.folder.read(entry);
        if (isDeepStrictEqual(files, this.#checked.get(entry.name))) continue;
        await this.desk.check(await this.desk.workplace.catalogue.load(entry), files, { signal });
        this.#checked.set(entry.name, files);
        this.onVerdict();
      } catch {
        // An exercise that can't be checked stays not done, and says why when it is opened.
      }
      if (signal.aborted) return;
    }
  }

  pause(): void {
    this.#turn?.abort();
  }
}
