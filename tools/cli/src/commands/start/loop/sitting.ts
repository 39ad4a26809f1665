import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { type Exercise, type Files, readFiles } from "@redbar/workshop";
import type { Desk } from "../../../desk.js";
import { shortestWayTo } from "../../../terminal/directions.js";
import type { Watch } from "./devices.js";
import { messageOf, Round } from "./round.js";

export interface SittingListener {
  roundBegan(): void;
  roundMoved(): void;
  /** The files were looked at, and are as they were checked. */
  nothingNew(): void;
  warn(notice: string): void;
}

const halfSavedMs = 300;

/** The time spent on one exercise: it checks the files whenever they differ from those last checked. */
export class Sitting {
  round: Round = new Round({});
  #doubt: NodeJS.Timeout | undefined;
  #stops: (() => void)[] = [];

  constructor(
    private readonly desk: Desk,
    readonly exercise: Exercise,
    private readonly listener: SittingListener,
  ) {}

  begin(watch: Watch): void {
    const { folder, workplace } = this.desk;
    folder.progress.moveTo(this.exercise);
    this.#stops = [watch(folder.dirOf(this.exercise), () => this.check({ evenIfSame: false }))];
    if (workplace.kind === "checkout") this.#stops.push(this.#guardStarter(watch));
    this.check({ evenIfSame: true });
  }

  check({ evenIfSame = false, evenIfEmptied = evenIfSame }: { evenIfSame?: boolean; evenIfEmptied?: boolean }): void {
    let files: Files;
    try {
      files = this.desk.folder.read(this.exercise);
    } catch (error) {
      this.#forgetDoubt();
      return this.listener.warn(messageOf(error));
    }
    // Halfway through a save, a file is empty or gone. Checking that would only flash red.
    if (!evenIfEmptied && Object.entries(this.round.files).some(([file, text]) => text && !files[file])) {
      this.#doubt ??= setTimeout(() => this.check({ evenIfEmptied: true }), halfSavedMs);
      return;
    }
    this.#forgetDoubt();
    if (!evenIfSame && isDeepStrictEqual(files, this.round.files)) return this.listener.nothingNew();
    this.round.drop();
    this.round = new Round(files, this.round);
    this.listener.roundBegan();
    void this.round.run(this.desk, this.exercise, () => this.listener.roundMoved());
  }

  end(): void {
    this.round.drop();
    this.#forgetDoubt();
    for (const stop of this.#stops) stop();
  }

  #forgetDoubt(): void {
    clearTimeout(this.#doubt);
    this.#doubt = undefined;
  }

  /** The checkout has each file twice, and an editor's quick-open offers the wrong one as readily. */
  #guardStarter(watch: Watch): () => void {
    const starter = path.join(this.desk.workplace.root, this.exercise.path);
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
      const theirs = shortestWayTo(this.desk.folder.dirOf(this.exercise));
      this.listener.warn(
        `You saved the workshop's own starter, which is not checked. Undo that, and edit your copy in ${theirs}`,
      );
    });
  }
}
