import type { Facts, Format } from "./format.js";
import type { Screen } from "./given/devices.js";

const HEADING: Facts = { owner: "OWNER", target: "TARGET", expiryTime: "EXPIRES" };
const OWNER_WIDTH = 12;
const TARGET_WIDTH = 16;
const MISSING = "-";

export class Table implements Format {
  private hasHeading = false;

  constructor(private readonly screen: Screen) {}

  emit(facts: Facts): void {
    if (!this.hasHeading) this.screen.printLine(rowOf(HEADING));
    this.hasHeading = true;
    this.screen.printLine(rowOf(facts));
  }
}

function rowOf({ owner = MISSING, target = MISSING, expiryTime = MISSING }: Facts): string {
  return [cellOf(owner, OWNER_WIDTH), cellOf(target, TARGET_WIDTH), expiryTime].join(" | ");
}

function cellOf(text: string, width: number): string {
  // Users choose their names, and a terminal obeys control characters.
  const shown = text.replace(/\p{Cc}/gu, "?");
  return shown.length > width ? `${shown.slice(0, width - 1)}…` : shown.padEnd(width);
}
