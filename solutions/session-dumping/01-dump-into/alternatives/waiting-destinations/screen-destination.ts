import type { DumpDestination } from "./dump-destination.js";
import type { Screen } from "./given/devices.js";

export class ScreenDestination implements DumpDestination {
  readonly #output: Screen;
  readonly #lines: string[] = [];

  constructor(screen: Screen) {
    this.#output = screen;
  }

  acceptOwner(owner: string): void {
    this.#lines.push(`Owner: ${owner}`);
  }

  acceptTarget(target: string): void {
    this.#lines.push(`Target: ${target}`);
  }

  acceptExpiryTime(time: Date): void {
    this.#lines.push(`Expires: ${time.toISOString()}`);
  }

  done(): void {
    for (const line of [...this.#lines.splice(0), ""]) this.#output.printLine(line);
  }
}
