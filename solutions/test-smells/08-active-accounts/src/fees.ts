import type { Accounts } from "./account.js";

export const CENTS_AN_ACCOUNT = 900;

export class Fees {
  constructor(private readonly accounts: Accounts) {}

  monthlyFor(team: string): number {
    const billed = this.accounts.all().filter((account) => account.team === team && account.isActive());
    return billed.length * CENTS_AN_ACCOUNT;
  }
}
