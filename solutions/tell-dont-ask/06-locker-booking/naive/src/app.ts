import type { Texts } from "./given/vendor/texts.js";
import type { Lockers } from "./locker-bank.js";

export class App {
  constructor(
    private readonly lockers: Lockers,
    private readonly texts: Texts,
  ) {}

  book(phone: string, bagHeight: number): void {
    const lockerId = this.lockers.take({ from: "app", who: phone, bagHeight });
    if (lockerId === undefined) this.texts.enqueue({ to: phone, body: "No locker is free." });
    else this.announce(phone, lockerId);
  }

  announce(phone: string, lockerId: string): void {
    this.texts.enqueue({ to: phone, body: `Your locker is ${lockerId}.` });
  }
}
