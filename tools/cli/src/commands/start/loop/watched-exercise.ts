import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Exercise, type Files, readFiles } from "@redbar/workshop";
import type { Participant } from "../../../participant.js";
import { shortestWayTo } from "../../../terminal/directions.js";
import { CheckRun, messageOf, type RunListener } from "./check-run.js";

/** Calls `look` whenever the exercise in `dir` may have changed, until the function returned is called. */
export type Watch = (dir: string, look: () => void) => () => void;

export interface WatchListener extends RunListener {
  runBegan(): void;
  /** The files were looked at, and are as they were checked. */
  nothingNew(): void;
}

const halfSavedMs = 300;

/** The exercise that the loop has open. It checks the files whenever they differ from those last checked. */
export class WatchedExercise {
  run: CheckRun = new CheckRun({});
  #halfSaved: NodeJS.Timeout | undefined;
  #stops: (() => void)[] = [];

  constructor(
    private readonly participant: Participant,
    /** At the stage that they have reached. */
    public exercise: Exercise,
    private readonly listener: WatchListener,
  ) {
    this.exercise = participant.folder.asReached(exercise);
  }

  begin(watch: Watch): void {
    const { folder, workplace } = this.participant;
    folder.progress.moveTo(this.exercise);
    this.#stops = [watch(folder.dirOf(this.exercise), () => this.check({ evenIfSame: false }))];
    if (workplace.kind === "checkout") this.#stops.push(this.#guardStarter(watch));
    this.check({ evenIfSame: true });
  }

  check({ evenIfSame = false, evenIfEmptied = evenIfSame }: { evenIfSame?: boolean; evenIfEmptied?: boolean }): void {
    let files: Files;
    try {
      files = this.participant.folder.read(this.exercise);
    } catch (error) {
      this.#stopWaiting();
      return this.listener.warn(messageOf(error));
    }
    // Halfway through a save, a file is empty or gone. Checking that would only flash red.
    if (!evenIfEmptied && Object.entries(this.run.files).some(([file, text]) => text && !files[file])) {
      this.#halfSaved ??= setTimeout(() => this.check({ evenIfEmptied: true }), halfSavedMs);
      return;
    }
    this.#stopWaiting();
    const exercise = this.participant.folder.asReached(this.exercise);
    const isSame = exercise === this.exercise && isDeepStrictEqual(files, this.run.files);
    if (!evenIfSame && isSame) return this.listener.nothingNew();
    this.exercise = exercise;
    this.run.cancel();
    this.run = new CheckRun(files, this.run);
    this.listener.runBegan();
    const { run } = this;
    void run.start(this.participant, exercise, this.listener).then(() => {
      // A stage that is done opens the next, which is checked at once.
      if (run === this.run && run.judgement?.verdict.done && !run.isDone) this.check({});
    });
  }

  end(): void {
    this.run.cancel();
    this.#stopWaiting();
    for (const stop of this.#stops) stop();
  }

  #stopWaiting(): void {
    clearTimeout(this.#halfSaved);
    this.#halfSaved = undefined;
  }

  /** The checkout has each file twice, and an editor's quick-open offers the wrong one as readily. */
  #guardStarter(watch: Watch): () => void {
    const starter = path.join(this.participant.workplace.root, this.exercise.path);
    const read = (): Files | undefined => {
      try {
        return readFiles(starter, ["src", "spec"]);
      } catch {
        return undefined;
      }
    };
    let known = read();
    return watch(starter, () => {
      const now = read();
      if (isDeepStrictEqual(now, known)) return;
      known = now;
      const theirs = shortestWayTo(this.participant.folder.dirOf(this.exercise));
      this.listener.warn(
        `You saved the workshop's own starter, which is not checked. Undo that, and edit your copy in ${theirs}`,
      );
    });
  }
}
