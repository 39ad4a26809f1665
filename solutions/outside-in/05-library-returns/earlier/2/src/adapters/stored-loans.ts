import type { KeyValueStore } from "../given/vendor/key-value-store.js";
import type { Day, Loan } from "../loan.js";
import type { Loans } from "../returns.js";
import { JsonRecords } from "./json-records.js";

export class StoredLoans implements Loans {
  private readonly records: JsonRecords<{ book: string; reader: string; due: Day; returned: Day | null }>;

  constructor(store: KeyValueStore) {
    this.records = new JsonRecords(store, "loan");
  }

  async find(id: string): Promise<Loan | undefined> {
    const record = await this.records.find(id);
    return record && { bookId: record.book, readerId: record.reader, dueOn: record.due, returnedOn: record.returned };
  }

  close(id: string, day: Day): Promise<void> {
    return this.records.change(id, (record) => ({ ...record, returned: day }));
  }
}
