import type { Records } from "./desk.js";
import type { Database } from "./given/vendor/database.js";

export function databaseRecords(database: Database): Records {
  return {
    async loan(id) {
      const [row] = await database.table("loans").select({ id });
      return row && { book: row.book_id, reader: row.reader_id, due: row.due_on, returned: row.returned_on };
    },
    async reader(id) {
      const row = (await database.table("readers").select({ id }))[0]!;
      return { email: row.email, owes: row.debt_cents };
    },
    setReturned: (id, day) => database.table("loans").update({ id }, { returned_on: day }),
    setOwed: (id, cents) => database.table("readers").update({ id }, { debt_cents: cents }),
    async takeFromQueue(book) {
      const [first] = await database.table("reservations").select({ book_id: book }, "ticket");
      if (first) await database.table("reservations").delete(first);
      return first?.reader_id;
    },
  };
}
