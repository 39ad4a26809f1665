import { rmSync, statSync } from "node:fs";
import path from "node:path";
import { CannotRun, type Files } from "@redbar/mutation";
import { whileLocked } from "../disk/lock.js";
import { readWork } from "../disk/read-files.js";
import { writeAtomically } from "../disk/write-file.js";
import type { Entry } from "../exercises/catalogue.js";
import type { Exercise } from "../exercises/exercise.js";
import { sameFiles } from "../exercises/files.js";
import { Progress } from "../progress/progress.js";
import { StageLog } from "../stages/stage-log.js";
import { atStage } from "../stages/stages.js";
import { StepLog } from "../steps/step-log.js";
import { digestOfAll, type Digests, digestsOf } from "../folders/digest.js";
import { handedOut, inventoryFile, within } from "../folders/inventory.js";
import { curriculumFolder, packFile } from "../folders/packed-curriculum.js";
import { save, savedIn, type SavedWork } from "../folders/saved-work.js";
import { codeOf, copyParts, emptyParts, snapshotOf } from "../folders/snapshot.js";

interface Handouts {
  stamp: string;
  files: Digests;
  starters: Record<string, Digests>;
}

/** The folder that a participant works in. Nothing of theirs is replaced before it has been saved. */
export class ParticipantFolder {
  readonly progress: Progress;
  #handouts: Handouts | undefined;

  constructor(readonly root: string) {
    this.progress = new Progress(path.join(root, ".redbar", "progress.json"), {
      isStarter: (entry, files) => sameFiles(digestsOf(files), codeOf(this.starterOf(entry))),
      editionOf: (entry) =>
        this.handouts().files[`${curriculumFolder}/${packFile(entry)}`] ?? digestOfAll(this.starterOf(entry)),
    });
  }

  dirOf(entry: Entry): string {
    return path.join(this.root, entry.path);
  }

  /** The exercise's `src/` and `spec/`. */
  read(entry: Entry): Files {
    return readWork(this.dirOf(entry));
  }

  stepsOf(entry: Entry): StepLog {
    // Every folder's .gitignore, a released one too, leaves out all that starts with `.redbar/progress`.
    return new StepLog(this.dirOf(entry), path.join(this.root, ".redbar", "progress", entry.name));
  }

  stagesOf(exercise: Exercise): StageLog {
    const memory = path.join(this.root, ".redbar", "progress", `${exercise.name}.stages.json`);
    return new StageLog(exercise, this.dirOf(exercise), memory);
  }

  /** The exercise at the stage that they have reached, with nothing of the requests to come. */
  asReached(exercise: Exercise): Exercise {
    const { current } = this.stagesOf(exercise);
    return current === exercise.stage ? exercise : atStage(exercise, current);
  }

  /** Makes `src/` and `spec/` read as `files`, and touches only the files that differ. Returns what it saved first. */
  revert(entry: Entry, files: Files): SavedWork | undefined {
    return this.replace(entry, "restore", (dir) => {
      const present = this.read(entry);
      for (const file of Object.keys(present)) if (!(file in files)) rmSync(path.join(dir, file));
      for (const [file, text] of Object.entries(files))
        if (text !== present[file]) writeAtomically(path.join(dir, file), text);
    });
  }

  /** Brings the starter back. Returns what it saved, which is nothing when there was no work to lose. */
  reset(exercise: Exercise): SavedWork | undefined {
    return this.replace(exercise, "reset", (dir) => {
      emptyParts(dir);
      for (const [file, text] of Object.entries(exercise.starter)) writeAtomically(path.join(dir, file), text);
    });
  }

  /** Newest first. */
  savedWork(entry: Entry): SavedWork[] {
    return savedIn(this.savedWorkDir(entry));
  }

  /** Brings back the saved work with that number, or else the newest that differs from what is there. */
  restore(entry: Entry, which?: number): { restored: SavedWork; saved: SavedWork | undefined } {
    const all = this.savedWork(entry);
    const present = snapshotOf(this.dirOf(entry));
    const restored =
      which === undefined
        ? (all.find(({ dir }) => !sameFiles(snapshotOf(dir), present)) ?? all[0])
        : all.find(({ number }) => number === which);
    if (!restored)
      throw new CannotRun(
        all.length === 0
          ? `No work on ${entry.name} has been saved, so there is nothing to restore. \`redbar reset\` saves what it replaces.`
          : `${entry.name} has no saved work number ${which}. Choose from ${all.map(({ number }) => number).join(", ")}.`,
      );
    const saved = this.replace(entry, "restore", (dir) => {
      emptyParts(dir);
      copyParts(restored.dir, dir);
    });
    return { restored, saved };
  }

  private replace(entry: Entry, reason: SavedWork["before"], fill: (dir: string) => void): SavedWork | undefined {
    return whileLocked(path.join(this.root, ".redbar", "files.lock"), () => {
      const saved = this.saveAnyWork(entry, reason);
      fill(this.dirOf(entry));
      return saved;
    });
  }

  private saveAnyWork(entry: Entry, reason: SavedWork["before"]): SavedWork | undefined {
    const present = snapshotOf(this.dirOf(entry));
    if (Object.keys(present).length === 0 || sameFiles(present, this.starterOf(entry))) return undefined;
    const [newest] = this.savedWork(entry);
    if (newest && sameFiles(present, snapshotOf(newest.dir))) return newest;
    return save(this.dirOf(entry), this.savedWorkDir(entry), reason);
  }

  private starterOf(entry: Entry): Digests {
    const { files, starters } = this.handouts();
    return (starters[entry.path] ??= within(entry.path, files));
  }

  /** The watch loop asks about every exercise after each check, so the inventory is read only when it has changed. */
  private handouts(): Handouts {
    const stats = statSync(path.join(this.root, inventoryFile), { throwIfNoEntry: false });
    const stamp = [stats?.ino, stats?.size, stats?.ctimeMs].join();
    if (this.#handouts?.stamp !== stamp) this.#handouts = { stamp, files: handedOut(this.root), starters: {} };
    return this.#handouts;
  }

  private savedWorkDir({ name }: Entry): string {
    return path.join(this.root, ".redbar", "saved", name);
  }
}
