import type { Entry } from "@redbar/workshop";
import type { Standing } from "../../../desk.js";

export function tally(standings: readonly Standing[]): string {
  return `${standings.filter(({ state }) => state === "done").length} of ${standings.length} done`;
}

/** The next exercise that is not done, going round to any that were skipped. */
export function nextAfter({ name }: Entry, standings: readonly Standing[]): Entry | undefined {
  const at = standings.findIndex(({ entry }) => entry.name === name);
  return [...standings.slice(at + 1), ...standings.slice(0, at)].find(({ state }) => state !== "done")?.entry;
}
