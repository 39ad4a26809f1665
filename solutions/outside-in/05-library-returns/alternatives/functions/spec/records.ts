import { databaseRecords } from "../src/database-records.js";
import { MemoryDatabase } from "../src/given/vendor/database.js";

/** Loan `l1` is Ann's, of book `b7`, and due on 1 March 2030. */
export function realRecords(queue: string[] = []) {
  const loan = { id: "l1", book_id: "b7", reader_id: "ann", due_on: "2030-03-01", returned_on: null };
  const database = new MemoryDatabase({
    loans: [{ ...loan, id: "l0", due_on: "2031-01-01" }, loan],
    readers: ["cem", "bob", "ann"].map((id) => ({ id, email: `${id}@example.com`, debt_cents: 40 })),
    reservations: [
      { book_id: "b8", reader_id: "ann", ticket: 0 },
      ...queue.map((reader_id, place) => ({ book_id: "b7", reader_id, ticket: place + 1 })).reverse(),
    ],
  });
  return { records: databaseRecords(database), outside: { database } };
}
