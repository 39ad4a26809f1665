import type { Accounts } from "./account.js";
import type { Mailer } from "./given/mailer.js";

export class Newsletter {
  constructor(
    private readonly accounts: Accounts,
    private readonly mailer: Mailer,
  ) {}

  send(text: string): void {
    const readers = this.accounts.all().filter((account) => account.isActive() && account.wantsNews);
    for (const { address } of readers) this.mailer.send(address, text);
  }
}
