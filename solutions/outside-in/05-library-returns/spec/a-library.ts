import { SettableClock } from "@redbar/testkit";
import { MemoryDatabase } from "../src/given/vendor/database.js";
import { MemoryGateway } from "../src/given/vendor/mail-gateway.js";
import { createReturnDesk } from "../src/index.js";

/** Loan `l1` is Ann's, of book `b7`, and due on 1 March 2030. Bob is reader `r2`. */
export function aLibrary({ now, queue = [] }: { now: string; queue?: string[] }) {
  const database = new MemoryDatabase({
    loans: [{ id: "l1", book_id: "b7", reader_id: "r1", due_on: "2030-03-01", returned_on: null }],
    readers: [
      { id: "r1", email: "ann@example.com", debt_cents: 40 },
      { id: "r2", email: "bob@example.com", debt_cents: 0 },
    ],
    reservations: queue.map((reader_id, ticket) => ({ book_id: "b7", reader_id, ticket })),
  });
  const mail = new MemoryGateway();
  const desk = createReturnDesk({ database, mail, clock: new SettableClock(new Date(now)) });
  return { desk, mail, annOwes: () => database.rows().readers[0]?.debt_cents };
}
