import { readFile, rename, writeFile } from "node:fs/promises";
import { formatFleet, parseFleet } from "./fleet-format.js";
import type { SeatMap } from "./seat-map.js";

export async function readFleetFile(file: string): Promise<SeatMap[]> {
  try {
    return parseFleet(await readFile(file));
  } catch (cause) {
    throw new Error(`Cannot read the fleet in ${file}. ${(cause as Error).message}`, { cause });
  }
}

/** Writes a draft and renames it, so that a service that is killed half-way leaves the old fleet whole. */
export async function writeFleetFile(file: string, trains: readonly SeatMap[]): Promise<void> {
  const draft = `${file}.draft`;
  await writeFile(draft, formatFleet(trains));
  await rename(draft, file);
}
