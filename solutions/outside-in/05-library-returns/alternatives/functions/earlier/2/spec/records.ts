import { MemoryStore } from "../src/given/vendor/key-value-store.js";
import { storedRecords } from "../src/stored-records.js";

/** Loan `l1` is Ann's, of book `b7`, and due on 1 March 2030. */
export function realRecords(queue?: string[]) {
  const loan = { book: "b7", reader: "ann", due: "2030-03-01", returned: null };
  const store = new MemoryStore({
    "loan:l0": { ...loan, due: "2031-01-01" },
    "loan:l1": loan,
    ...Object.fromEntries(
      ["cem", "bob", "ann"].map((id) => [`reader:${id}`, { email: `${id}@example.com`, owes: 40 }]),
    ),
    ...(queue && { "queue:b7": queue }),
  });
  return { records: storedRecords(store), outside: { store } };
}
