import type { Database } from "../given/vendor/database.js";
import type { Queues } from "../next-reader.js";

export class DatabaseQueues implements Queues {
  constructor(private readonly database: Database) {}

  async firstFor(bookId: string): Promise<string | undefined> {
    const [first] = await this.database.table("reservations").select({ book_id: bookId }, "ticket");
    return first?.reader_id;
  }

  remove(bookId: string, readerId: string): Promise<void> {
    return this.database.table("reservations").delete({ book_id: bookId, reader_id: readerId });
  }
}
