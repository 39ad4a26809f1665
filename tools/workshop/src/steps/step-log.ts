import { copyFileSync } from "node:fs";
import path from "node:path";
import type { Files } from "@redbar/mutation";
import { whileLocked } from "../disk/lock.js";
import { readText } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import { isRecord } from "../folders/json.js";
import { StoredFormat } from "../folders/stored-format.js";
import type { LastSave } from "./compare.js";
import { historyFile, type ParsedHistory, parseHistory, printHistory } from "./history-format.js";
import { type History, type Step, timeOf } from "./step.js";

/** It holds code, so it stays on this machine. */
interface Memory {
  lastSave: LastSave;
  lastGreen?: Files;
}

const isText = (value: unknown): boolean => typeof value === "string";
const isKnownTest = (test: unknown): boolean => isRecord(test) && Array.isArray(test.titles);
const isTheirFile = (file: string): boolean => /^(src|spec)\//.test(file) && !file.split(/[\\/]/).includes("..");

const memoryFormat = new StoredFormat<Memory>(
  "last-save",
  1,
  ({ lastSave, lastGreen = {} }) =>
    isRecord(lastSave) &&
    Array.isArray(lastSave.todos) &&
    Array.isArray(lastSave.tests) &&
    lastSave.tests.every(isKnownTest) &&
    isRecord(lastGreen) &&
    Object.entries(lastGreen).every(([file, text]) => isTheirFile(file) && isText(text)),
);

/** One exercise's steps on disk. Nothing is held in memory, so a loop and a `check` see each other's steps. */
export class StepLog {
  /** The history, which is handed in with the work. */
  readonly file: string;

  /** `localStem` starts the names of the files that are not handed in. */
  constructor(
    exerciseDir: string,
    private readonly localStem: string,
  ) {
    this.file = path.join(exerciseDir, historyFile);
  }

  read(): ParsedHistory {
    return parseHistory(readText(this.file) ?? "");
  }

  /** Nothing at first, or after damage. The starter then takes its place. */
  get lastSave(): LastSave | undefined {
    return this.#memory()?.lastSave;
  }

  /** The files at the last save that was green. */
  get lastGreen(): Files | undefined {
    return this.#memory()?.lastGreen;
  }

  /** `green` are the files of this save, if they are the new last green. */
  record(lastSave: LastSave, step?: Omit<Step, "at">, green?: Files): void {
    const before = this.#memory();
    // Another terminal may have recorded this very save.
    if (step && before?.lastSave.files !== lastSave.files)
      this.#change(({ steps }) => ({ steps: [...steps, { ...step, at: timeOf(new Date()) }] }));
    writeAtomically(this.#memoryFile, memoryFormat.print({ lastSave, lastGreen: green ?? before?.lastGreen }));
  }

  noteHint(): void {
    this.#note(({ hints }) => ({ hints: hints + 1 }));
  }

  noteSolution(): void {
    this.#note(() => ({ solutionOpened: true }));
  }

  #note(edit: (history: History) => Partial<History>): void {
    try {
      this.#change(edit);
    } catch {
      // Nobody is refused help because the history can't be written. The next save in the loop says that it can't.
    }
  }

  get #memoryFile(): string {
    return `${this.localStem}.json`;
  }

  #memory(): Memory | undefined {
    return memoryFormat.parse(readText(this.#memoryFile) ?? "", this.#memoryFile);
  }

  /** The history of a newer Redbar is left as it is. A damaged one is copied before its sound lines are written back. */
  #change(edit: (history: History) => Partial<History>): void {
    whileLocked(`${this.localStem}.lock`, () => {
      const { history, state } = this.read();
      if (state === "newer") return;
      if (state === "damaged") copyFileSync(this.file, `${this.localStem}.damaged.jsonl`);
      writeAtomically(this.file, printHistory({ ...history, ...edit(history) }));
    });
  }
}
