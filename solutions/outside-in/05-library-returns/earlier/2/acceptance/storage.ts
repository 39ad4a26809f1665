import { type KeyValueStore, MemoryStore } from "../src/given/vendor/key-value-store.js";
import type { Data } from "./library.js";

export function storageOf(data: Data): { outside: { store: KeyValueStore }; read: () => Data } {
  const store = new MemoryStore(
    Object.fromEntries([
      ...data.loans.map(({ id, ...record }) => [`loan:${id}`, record]),
      ...data.readers.map(({ id, ...record }) => [`reader:${id}`, record]),
      ...Object.entries(data.queues).map(([book, queue]) => [`queue:${book}`, queue]),
    ]),
  );
  const all = (prefix: string): [string, object][] =>
    Object.entries(store.records())
      .filter(([key]) => key.startsWith(prefix))
      .map(([key, record]) => [key.slice(prefix.length), record as object]);
  const read = (): Data =>
    ({
      loans: all("loan:").map(([id, record]) => ({ id, ...record })),
      readers: all("reader:").map(([id, record]) => ({ id, ...record })),
      queues: Object.fromEntries(all("queue:").filter(([, queue]) => JSON.stringify(queue) !== "[]")),
    }) as Data;
  return { outside: { store }, read };
}
