import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pause } from "./pause.js";

/** A reader, or a crash, meets the old content or the new, never a part of either. */
export function writeAtomically(
  file: string,
  content: string | Uint8Array,
  { flush = false }: { flush?: boolean } = {},
): void {
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = path.join(path.dirname(file), `.${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, content, { flush });
    renamePatiently(draft, file);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  }
}

/** Windows refuses a rename for as long as a virus scanner or another reader has either name open. */
export function renamePatiently(from: string, to: string): void {
  for (let wait = 10; ; wait *= 2) {
    try {
      return renameSync(from, to);
    } catch (error) {
      const { code = "" } = error as NodeJS.ErrnoException;
      if (process.platform !== "win32" || wait > 1000 || !["EPERM", "EACCES", "EBUSY"].includes(code)) throw error;
      pause(wait);
    }
  }
}
