import type { Participant } from "@redbar/workshop/grading";

/** What a score does not say, and an instructor should act on. */
export function remarksOn({ status, onRoster, reason, notes }: Participant): string[] {
  return [
    ...(status === "missing" ? ["On the roster, but no folder has this name."] : []),
    ...(onRoster === false ? ["This folder matches nobody on the roster."] : []),
    ...(reason ? [reason] : []),
    ...notes,
  ];
}
