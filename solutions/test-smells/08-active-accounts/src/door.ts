import type { Accounts } from "./account.js";
import type { Answer } from "./given/club.js";

export class Door {
  constructor(private readonly accounts: Accounts) {}

  signIn(id: string): Answer {
    const account = this.accounts.all().find((each) => each.id === id);
    if (!account) return "unknown";
    return account.isActive() ? "welcome" : "inactive";
  }
}
