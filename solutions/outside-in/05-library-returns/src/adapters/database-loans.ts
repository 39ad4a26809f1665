import type { Database } from "../given/vendor/database.js";
import type { Day, Loan } from "../loan.js";
import type { Loans } from "../returns.js";

export class DatabaseLoans implements Loans {
  constructor(private readonly database: Database) {}

  async find(id: string): Promise<Loan | undefined> {
    const [row] = await this.database.table("loans").select({ id });
    return row && { bookId: row.book_id, readerId: row.reader_id, dueOn: row.due_on, returnedOn: row.returned_on };
  }

  close(id: string, day: Day): Promise<void> {
    return this.database.table("loans").update({ id }, { returned_on: day });
  }
}
