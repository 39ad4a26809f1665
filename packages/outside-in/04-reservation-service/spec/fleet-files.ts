import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Any } from "@redbar/testkit";
import { onTestFinished } from "vitest";
import { formatFleet, parseFleet, type SeatMap } from "../src/index.js";

/** One coach of free seats. */
export function anEmptyTrain({ trainId = Any.string(), seats = 10 } = {}): SeatMap {
  const free = Array.from({ length: seats }, (_, index) => ({ number: index + 1, reservationId: null }));
  return { trainId, coaches: [{ name: Any.string(), seats: free }] };
}

/** A real file, which is removed when the test ends. */
export function aFleetFileWith(...trains: SeatMap[]): string {
  const folder = mkdtempSync(join(tmpdir(), "fleet-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const file = join(folder, "fleet.json");
  putTrainsIn(file, ...trains);
  return file;
}

export function putTrainsIn(file: string, ...trains: SeatMap[]): void {
  writeFileSync(file, formatFleet(trains));
}

/** Reads at once, so it does not see a write that is still under way. */
export function trainsIn(file: string): SeatMap[] {
  return parseFleet(readFileSync(file));
}
