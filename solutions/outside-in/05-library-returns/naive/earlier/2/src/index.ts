import type { Clock } from "./given/clock.js";
import type { ReturnDesk } from "./given/return-desk.js";
import type { KeyValueStore } from "./given/vendor/key-value-store.js";
import type { MailGateway } from "./given/vendor/mail-gateway.js";

export function createReturnDesk(outside: { store: KeyValueStore; mail: MailGateway; clock: Clock }): ReturnDesk {
  const { store, mail, clock } = outside;
  return {
    async returnBook(loanId) {
      const loan = JSON.parse((await store.get(`loan:${loanId}`)) ?? "null");
      if (!loan) return "unknown-loan";
      if (loan.returned) return "already-returned";
      const today = clock.now().toISOString().slice(0, 10);
      await store.set(`loan:${loanId}`, JSON.stringify({ ...loan, returned: today }));

      const fee = Math.min(((Date.parse(today) - Date.parse(loan.due)) / 86_400_000) * 20, 500);
      if (fee > 0) {
        const reader = JSON.parse((await store.get(`reader:${loan.reader}`))!);
        await store.set(`reader:${loan.reader}`, JSON.stringify({ ...reader, owes: reader.owes + fee }));
        const text = `Your book was late. The fee is ${(fee / 100).toFixed(2)} euros.`;
        await mail.submit({ rcpt: [reader.email], headers: { Subject: "Late fee" }, text });
      }

      const [next, ...others] = JSON.parse((await store.get(`queue:${loan.book}`)) ?? "[]");
      if (next) {
        await store.set(`queue:${loan.book}`, JSON.stringify(others));
        const waiting = JSON.parse((await store.get(`reader:${next}`))!);
        const text = `The book ${loan.book} is waiting for you.`;
        await mail.submit({ rcpt: [waiting.email], headers: { Subject: "Your book is here" }, text });
      }
      return "returned";
    },
  };
}
