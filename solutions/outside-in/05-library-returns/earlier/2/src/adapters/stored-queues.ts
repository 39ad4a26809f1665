import type { KeyValueStore } from "../given/vendor/key-value-store.js";
import type { Queues } from "../next-reader.js";
import { JsonRecords } from "./json-records.js";

export class StoredQueues implements Queues {
  private readonly records: JsonRecords<string[]>;

  constructor(store: KeyValueStore) {
    this.records = new JsonRecords(store, "queue");
  }

  async firstFor(bookId: string): Promise<string | undefined> {
    return (await this.records.find(bookId))?.[0];
  }

  remove(bookId: string, readerId: string): Promise<void> {
    return this.records.change(bookId, (queue) => queue.filter((waiting) => waiting !== readerId));
  }
}
