import { type Day, daysBetween, type Loan } from "./loan.js";
import type { Notices } from "./notices.js";
import type { ReturnListener } from "./returns.js";

export interface Accounts {
  charge(readerId: string, cents: number): Promise<void>;
}

const centsADay = 20;
const mostCents = 500;

export class LateFees implements ReturnListener {
  constructor(
    private readonly accounts: Accounts,
    private readonly notices: Notices,
  ) {}

  async bookReturned({ readerId, dueOn }: Loan, day: Day): Promise<void> {
    const daysLate = daysBetween(dueOn, day);
    if (daysLate <= 0) return;

    const fee = Math.min(daysLate * centsADay, mostCents);
    await this.accounts.charge(readerId, fee);
    await this.notices.send(readerId, { subject: "Late fee", text: `The fee is ${(fee / 100).toFixed(2)} euros.` });
  }
}
