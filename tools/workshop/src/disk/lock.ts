import { mkdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { pause } from "./pause.js";

/** The work under a lock takes milliseconds, so one this old was left by a process that was killed. */
const abandonedAfter = 10_000;

/** Does the work while no other process does its own under the same lock. Making a folder is atomic everywhere. */
export function whileLocked<T>(lock: string, work: () => T): T {
  mkdirSync(path.dirname(lock), { recursive: true });
  while (!take(lock)) {
    const taken = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - taken) > abandonedAfter) rmSync(lock, { recursive: true, force: true });
    else pause(5);
  }
  try {
    return work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

function take(lock: string): boolean {
  try {
    mkdirSync(lock);
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EEXIST") return false;
    throw error;
  }
}
