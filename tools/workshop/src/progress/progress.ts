import type { Files } from "@redbar/mutation";
import type { Entry } from "../exercises/catalogue.js";
import { digest, digestOfAll } from "../folders/digest.js";
import { ProgressFile, type ExerciseProgress } from "./progress-file.js";

/** `edited`: it was done, and the files or the exercise have changed since, so it must be checked again. */
export type ExerciseState = "done" | "edited" | "started" | "untouched";

/** What the participant was given. */
export interface Handouts {
  isStarter(entry: Entry, files: Files): boolean;
  /** Changes whenever the exercise does, so that "done" is earned again after an update or a `git pull`. */
  editionOf(entry: Entry): string;
}

/** Where a participant stands. `files` are always an exercise's `src/` and `spec/`. */
export class Progress {
  private readonly file: ProgressFile;

  constructor(
    file: string,
    private readonly handouts: Handouts,
  ) {
    this.file = new ProgressFile(file);
  }

  /** Where a damaged file was kept. Progress then starts empty: say so, and check what is `started` to rebuild it. */
  get damaged(): string | undefined {
    this.file.read();
    return this.file.keptAside;
  }

  /** The name of the exercise that they last chose. */
  get current(): string | undefined {
    return this.file.read().current;
  }

  moveTo({ name }: Entry): void {
    this.file.change((progress) => void (progress.current = name));
  }

  /** How many hints they have taken: for the whole exercise, or about one failure. */
  hintLevel({ name }: Entry, about?: string): number {
    const stored = this.file.read().exercises[name];
    return (about === undefined ? stored?.hints : stored?.hintsAbout?.[about]) ?? 0;
  }

  setHintLevel(entry: Entry, level: number, about?: string): void {
    const others = this.file.read().exercises[entry.name]?.hintsAbout;
    this.amend(entry, about === undefined ? { hints: level } : { hintsAbout: { ...others, [about]: level } });
  }

  /** Notes a verdict. Give the files that were checked, which may no longer be those on disk. */
  record(entry: Entry, files: Files, done: boolean): void {
    this.amend(entry, { done: done ? this.stamp(entry, files) : undefined });
  }

  stateOf(entry: Entry, files: Files): ExerciseState {
    const done = this.file.read().exercises[entry.name]?.done;
    if (done === this.stamp(entry, files)) return "done";
    if (this.handouts.isStarter(entry, files)) return "untouched";
    return done ? "edited" : "started";
  }

  private stamp(entry: Entry, files: Files): string {
    return digest(this.handouts.editionOf(entry) + digestOfAll(files));
  }

  private amend({ name }: Entry, news: ExerciseProgress): void {
    this.file.change(({ exercises }) => void (exercises[name] = { ...exercises[name], ...news }));
  }
}
