import type { Records } from "./desk.js";
import type { KeyValueStore } from "./given/vendor/key-value-store.js";

export function storedRecords(store: KeyValueStore): Records {
  const read = async (key: string) => JSON.parse(String(await store.get(key)));
  const amend = async (key: string, fields: object) =>
    store.set(key, JSON.stringify({ ...fields, ...(await read(key)), ...fields }));
  return {
    loan: (id) => read(`loan:${id}`),
    reader: (id) => read(`reader:${id}`),
    setReturned: (id, returned) => amend(`loan:${id}`, { returned }),
    setOwed: (id, owes) => amend(`reader:${id}`, { owes }),
    async takeFromQueue(book) {
      const [first, ...others] = (await read(`queue:${book}`)) ?? [];
      await store.set(`queue:${book}`, JSON.stringify(others));
      return first;
    },
  };
}
