import { type FSWatcher, mkdtempSync, rmSync, watch, writeFileSync } from "node:fs";
import path from "node:path";
import type { Diagnosis } from "./diagnosis.js";

const tries = 20;
const tryMs = 100;

/** Saves a file in a scratch folder on the same disk as their work, and listens for it. */
export async function fileEvents(root: string, listen: (dir: string) => FSWatcher = watch): Promise<Diagnosis> {
  const scratch = mkdtempSync(path.join(root, ".redbar-doctor-"));
  let watcher: FSWatcher | undefined;
  let isHeard = false;
  try {
    watcher = listen(scratch)
      .on("change", () => (isHeard = true))
      .on("error", () => {});
    for (let attempt = 0; attempt < tries && !isHeard; attempt++) {
      writeFileSync(path.join(scratch, "saved.ts"), String(attempt));
      await new Promise((resume) => setTimeout(resume, tryMs));
    }
  } catch (error) {
    // The system refuses a watcher when it has too many.
    if (watcher) throw error;
  } finally {
    watcher?.close();
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  if (isHeard) return { health: "well", found: "a save is noticed at once" };
  return {
    health: "poor",
    found: "This disk sends no file events, so Redbar may need a second to notice a save.",
    remedy:
      "Start with `redbar start --poll`, or move the folder to a local disk. Under WSL, that is one outside /mnt.",
  };
}
