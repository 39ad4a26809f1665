import { randomUUID } from "node:crypto";
import { closeSync, openSync, readSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CannotRun } from "./cannot-run.js";
import { type Note, noteOffsets } from "./messages.js";

const pageBytes = noteOffsets.step;

/**
 * A nameless file in which a worker notes where it is. That works while its event loop is stuck, and unlike a pipe it
 * does not wake the host for each test.
 */
export class Notebook {
  readonly descriptor: number;

  constructor() {
    const file = path.join(tmpdir(), `redbar-notes-${randomUUID()}`);
    try {
      this.descriptor = openSync(file, "wx+", 0o600);
      unlinkSync(file);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new CannotRun(
        `No file can be made in ${tmpdir()} (${code}). Set TMPDIR to a folder that you may write to.`,
      );
    }
  }

  /** The last notes, once the worker has ended. */
  close(): Note[] {
    const notes = Object.values(noteOffsets).flatMap((offset) => this.#noteAt(offset));
    closeSync(this.descriptor);
    return notes;
  }

  #noteAt(offset: number): Note[] {
    const page = Buffer.alloc(pageBytes);
    try {
      readSync(this.descriptor, page, 0, pageBytes, offset);
      return [JSON.parse(page.toString("utf8", 0, page.indexOf("\n"))) as Note];
    } catch {
      // There is none, or the worker's end cut it off.
      return [];
    }
  }
}
