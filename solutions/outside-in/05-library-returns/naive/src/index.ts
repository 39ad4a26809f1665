import type { Clock } from "./given/clock.js";
import type { ReturnDesk } from "./given/return-desk.js";
import type { Database } from "./given/vendor/database.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

export function createReturnDesk(outside: { database: Database; mail: MailGateway; clock: Clock }): ReturnDesk {
  const { database, mail, clock } = outside;
  return {
    async returnBook(loanId) {
      const [loan] = await database.table("loans").select({ id: loanId });
      if (!loan) return "unknown-loan";
      if (loan.returned_on) return "already-returned";
      const today = clock.now().toISOString().slice(0, 10);
      await database.table("loans").update({ id: loanId }, { returned_on: today });

      const fee = Math.min(((Date.parse(today) - Date.parse(loan.due_on)) / 86_400_000) * 20, 500);
      if (fee > 0) {
        const reader = (await database.table("readers").select({ id: loan.reader_id }))[0]!;
        await database.table("readers").update({ id: reader.id }, { debt_cents: reader.debt_cents + fee });
        const text = `Your book was late. The fee is ${(fee / 100).toFixed(2)} euros.`;
        await mail.submit({ rcpt: [reader.email], headers: { Subject: "Late fee" }, text });
      }

      const [next] = await database.table("reservations").select({ book_id: loan.book_id }, "ticket");
      if (next) {
        await database.table("reservations").delete(next);
        const waiting = (await database.table("readers").select({ id: next.reader_id }))[0]!;
        const text = `The book ${loan.book_id} is waiting for you.`;
        await mail.submit({ rcpt: [waiting.email], headers: { Subject: "Your book is here" }, text });
      }
      return "returned";
    },
  };
}
