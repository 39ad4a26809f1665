import { feeFor } from "./fee.js";
import type { ReturnDesk } from "./given/return-desk.js";

export interface Records {
  loan(id: string): Promise<{ book: string; reader: string; due: string; returned: string | null } | undefined>;
  reader(id: string): Promise<{ email: string; owes: number }>;
  setReturned(loanId: string, day: string): Promise<void>;
  setOwed(readerId: string, cents: number): Promise<void>;
  takeFromQueue(book: string): Promise<string | undefined>;
}

type Send = (email: string, text: string) => Promise<void>;

export function deskOver(records: Records, send: Send, today: () => string): ReturnDesk {
  const charge = async (readerId: string, fee: number): Promise<void> => {
    const { email, owes } = await records.reader(readerId);
    await send(email, `Late fee: EUR ${(fee / 100).toFixed(2)}`);
    await records.setOwed(readerId, owes + fee);
  };
  return {
    async returnBook(loanId) {
      const loan = await records.loan(loanId);
      if (!loan) return "unknown-loan";
      if (loan.returned) return "already-returned";

      const next = await records.takeFromQueue(loan.book);
      if (next) await send((await records.reader(next)).email, `Ready for you: ${loan.book}`);
      const fee = feeFor(loan.due, today());
      if (fee > 0) await charge(loan.reader, fee);
      await records.setReturned(loanId, today());
      return "returned";
    },
  };
}
