import { existsSync } from "node:fs";
import { whileLocked } from "../disk/lock.js";
import { readText } from "../disk/read-files.js";
import { renamePatiently, writeAtomically } from "../disk/write-file.js";
import { isRecord } from "../folders/json.js";
import { StoredFormat } from "../folders/stored-format.js";

export interface ExerciseProgress {
  /** A digest of the files that were last found done. */
  done?: string;
  hints?: number;
  /** By failure, how many of its hints were taken. */
  hintsAbout?: Record<string, number>;
}

export interface StoredProgress {
  current?: string;
  exercises: Record<string, ExerciseProgress>;
}

const areLevels = (value: unknown): boolean => isRecord(value) && Object.values(value).every(Number.isInteger);

const isExerciseProgress = (value: unknown): boolean =>
  isRecord(value) &&
  typeof (value.done ?? "") === "string" &&
  Number.isInteger(value.hints ?? 0) &&
  areLevels(value.hintsAbout ?? {});

const format = new StoredFormat<StoredProgress>(
  "progress",
  1,
  ({ current = "", exercises }) =>
    typeof current === "string" && isRecord(exercises) && Object.values(exercises).every(isExerciseProgress),
);

/** Nothing is held in memory, so a watch and a `check` in another terminal see each other's changes. */
export class ProgressFile {
  keptAside: string | undefined;

  constructor(private readonly file: string) {}

  read(): StoredProgress {
    return this.parse() ?? this.locked(() => this.parse() ?? this.setAside());
  }

  change(edit: (progress: StoredProgress) => void): void {
    this.locked(() => {
      const progress = this.parse() ?? this.setAside();
      const before = format.print(progress);
      edit(progress);
      const after = format.print(progress);
      if (after !== before) writeAtomically(this.file, after, { flush: true });
    });
  }

  private parse(): StoredProgress | undefined {
    const text = readText(this.file);
    return text === undefined ? { exercises: {} } : format.parse(text, this.file);
  }

  private setAside(): StoredProgress {
    let number = 1;
    const aside = (): string => this.file.replace(/\.json$/, `.damaged-${number}.json`);
    while (existsSync(aside())) number++;
    renamePatiently(this.file, aside());
    this.keptAside = aside();
    return { exercises: {} };
  }

  private locked<T>(work: () => T): T {
    return whileLocked(`${this.file}.lock`, work);
  }
}
