import type { Screen } from "./given/vendor/screen.js";
import type { Lockers } from "./locker-bank.js";

export class Kiosk {
  constructor(
    private readonly lockers: Lockers,
    private readonly screen: Screen,
  ) {}

  book(name: string, bagHeight: number): void {
    const lockerId = this.lockers.take(bagHeight);
    if (lockerId === undefined) this.screen.appendLine(`${name}: full`);
    else this.screen.appendLine(`${name}: locker ${lockerId}`);
  }
}
