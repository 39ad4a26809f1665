import type { Entry } from "@redbar/workshop";
import type { ExerciseStatus } from "../../../participant.js";

export function tally(statuses: readonly ExerciseStatus[]): string {
  return `${statuses.filter(({ state }) => state === "done").length} of ${statuses.length} done`;
}

/** The next exercise that is not done, going back to any that were skipped. */
export function nextAfter({ name }: Entry, statuses: readonly ExerciseStatus[]): Entry | undefined {
  const at = statuses.findIndex(({ entry }) => entry.name === name);
  return [...statuses.slice(at + 1), ...statuses.slice(0, at)].find(({ state }) => state !== "done")?.entry;
}
