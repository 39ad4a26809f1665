import type { Screen } from "./given/vendor/screen.js";
import type { Traveller } from "./lockers.js";

export class KioskTraveller implements Traveller {
  constructor(
    private readonly name: string,
    private readonly screen: Screen,
  ) {}

  booked(lockerId: string): void {
    this.screen.appendLine(`${this.name}: locker ${lockerId}`);
  }

  full(): void {
    this.screen.appendLine(`${this.name}: full`);
  }
}
