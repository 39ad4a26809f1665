import { CannotRun } from "@redbar/workshop";

export function stageIn(typed: string): number {
  if (/^\d+$/.test(typed)) return Number(typed);
  throw new CannotRun(`--stage takes a whole number, such as 2, and not "${typed}".`);
}
