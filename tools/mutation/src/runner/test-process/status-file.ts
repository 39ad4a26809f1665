import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { CannotRun } from "../cannot-run.js";
import type { Stall } from "../run.js";
import type { RawPlace } from "./failures.js";

// Taken before any spec runs, since one may replace them.
const { openSync, unlinkSync, readSync, writeSync } = fs;
const { stringify } = JSON;

/** Each is a line of JSON on a page of its own, written over the last. */
interface Status {
  step: { test?: Stall["test"] };
  stall: { cause: Stall["cause"]; places: RawPlace[] };
}

const pageBytes = 65_536;
const offsets = { stall: 0, step: pageBytes };

/**
 * Where a test process writes down how far it has got, to be read once it has ended. That works while its event loop
 * is stuck, and unlike a pipe it wakes no other process for each test.
 */
export class StatusFile {
  constructor(readonly descriptor: number) {}

  static nameless(): StatusFile {
    const file = path.join(tmpdir(), `redbar-status-${randomUUID()}`);
    try {
      const descriptor = openSync(file, "wx+", 0o600);
      unlinkSync(file);
      return new StatusFile(descriptor);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new CannotRun(
        `No file can be made in ${tmpdir()} (${code}). Set TMPDIR to a folder that you may write to.`,
      );
    }
  }

  write<Kind extends keyof Status>(kind: Kind, status: Status[Kind]): void {
    try {
      writeSync(this.descriptor, `${stringify(status)}\n`, offsets[kind]);
    } catch {
      // The disk is full, or a spec has closed the file. That makes a stall less exact, and nothing worse.
    }
  }

  /** Why and where the process ended, and closes the file. */
  finish(): Status["step"] & Status["stall"] {
    const status = { cause: "crash" as const, places: [], ...this.#read("stall"), ...this.#read("step") };
    fs.closeSync(this.descriptor);
    return status;
  }

  #read<Kind extends keyof Status>(kind: Kind): Status[Kind] | undefined {
    const page = Buffer.alloc(pageBytes);
    try {
      readSync(this.descriptor, page, 0, pageBytes, offsets[kind]);
      return JSON.parse(page.toString("utf8", 0, page.indexOf("\n"))) as Status[Kind];
    } catch {
      // There is none, or the end of the process cut it off.
      return undefined;
    }
  }
}
