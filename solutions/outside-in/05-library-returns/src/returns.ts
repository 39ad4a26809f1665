import type { Clock } from "./given/clock.js";
import type { Outcome, ReturnDesk } from "./given/return-desk.js";
import { type Day, dayOf, type Loan } from "./loan.js";

export interface Loans {
  find(loanId: string): Promise<Loan | undefined>;
  close(loanId: string, day: Day): Promise<void>;
}

export interface ReturnListener {
  bookReturned(loan: Loan, day: Day): Promise<void>;
}

export class Returns implements ReturnDesk {
  constructor(
    private readonly loans: Loans,
    private readonly clock: Clock,
    private readonly listeners: readonly ReturnListener[],
  ) {}

  async returnBook(loanId: string): Promise<Outcome> {
    const loan = await this.loans.find(loanId);
    if (!loan) return "unknown-loan";
    if (loan.returnedOn) return "already-returned";

    const today = dayOf(this.clock.now());
    await this.loans.close(loanId, today);
    for (const listener of this.listeners) await listener.bookReturned(loan, today);
    return "returned";
  }
}
