import type { DumpDestination } from "./dump-destination.js";
import type { Screen } from "./given/devices.js";

export class ScreenDestination implements DumpDestination {
  constructor(private readonly screen: Screen) {}

  acceptOwner(owner: string): void {
    this.screen.printLine(`Owner: ${owner}`);
  }

  acceptTarget(target: string): void {
    this.screen.printLine(`Target: ${target}`);
  }

  acceptExpiryTime(time: Date): void {
    this.screen.printLine(`Expires: ${time.toISOString()}`);
  }

  done(): void {
    this.screen.printLine("");
  }
}
