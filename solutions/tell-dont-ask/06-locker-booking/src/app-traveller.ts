import type { Texts } from "./given/vendor/texts.js";
import type { Traveller } from "./lockers.js";

export class AppTraveller implements Traveller {
  constructor(
    private readonly phone: string,
    private readonly texts: Texts,
  ) {}

  booked(lockerId: string): void {
    this.texts.enqueue({ to: this.phone, body: `Your locker is ${lockerId}.` });
  }

  full(): void {
    this.texts.enqueue({ to: this.phone, body: "No locker is free." });
  }
}
