import { type Database, MemoryDatabase } from "../src/given/vendor/database.js";
import type { Data } from "./library.js";

export function storageOf(data: Data): { outside: { database: Database }; read: () => Data } {
  const database = new MemoryDatabase({
    loans: data.loans.map(({ book, reader, due, returned, ...rest }) => ({
      ...rest,
      book_id: book,
      reader_id: reader,
      due_on: due,
      returned_on: returned,
    })),
    readers: data.readers.map(({ owes, ...rest }) => ({ ...rest, debt_cents: owes })),
    // From 9, and last to first, so that neither the order of the rows nor that of the digits is the queue's.
    reservations: Object.entries(data.queues).flatMap(([book_id, queue]) =>
      queue.map((reader_id, place) => ({ book_id, reader_id, ticket: 9 + place })).reverse(),
    ),
  });
  const read = (): Data => {
    const { loans, readers, reservations } = database.rows();
    const queues = new Map<string, string[]>();
    for (const { book_id, reader_id } of reservations.sort((one, other) => one.ticket - other.ticket))
      queues.set(book_id, [...(queues.get(book_id) ?? []), reader_id]);
    return {
      loans: loans.map(({ book_id, reader_id, due_on, returned_on, ...rest }) => ({
        ...rest,
        book: book_id,
        reader: reader_id,
        due: due_on,
        returned: returned_on,
      })),
      readers: readers.map(({ debt_cents, ...rest }) => ({ ...rest, owes: debt_cents })),
      queues: Object.fromEntries(queues),
    } as Data;
  };
  return { outside: { database }, read };
}
