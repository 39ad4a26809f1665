import type { KeyValueStore } from "../given/vendor/key-value-store.js";
import type { Accounts } from "../late-fees.js";
import { JsonRecords } from "./json-records.js";
import type { AddressBook } from "./mail-notices.js";

export class StoredReaders implements Accounts, AddressBook {
  private readonly records: JsonRecords<{ email: string; owes: number }>;

  constructor(store: KeyValueStore) {
    this.records = new JsonRecords(store, "reader");
  }

  charge(id: string, cents: number): Promise<void> {
    return this.records.change(id, (record) => ({ ...record, owes: record.owes + cents }));
  }

  async emailOf(id: string): Promise<string> {
    return (await this.records.get(id)).email;
  }
}
