import { SettableClock } from "@redbar/testkit";
import { MemoryStore } from "../src/given/vendor/key-value-store.js";
import { MemoryGateway } from "../src/given/vendor/mail-gateway.js";
import { createReturnDesk } from "../src/index.js";

/** Loan `l1` is Ann's, of book `b7`, and due on 1 March 2030. Bob is reader `r2`. */
export function aLibrary({ now, queue }: { now: string; queue?: string[] }) {
  const store = new MemoryStore({
    "loan:l1": { book: "b7", reader: "r1", due: "2030-03-01", returned: null },
    "reader:r1": { email: "ann@example.com", owes: 40 },
    "reader:r2": { email: "bob@example.com", owes: 0 },
    ...(queue && { "queue:b7": queue }),
  });
  const mail = new MemoryGateway();
  const desk = createReturnDesk({ store, mail, clock: new SettableClock(new Date(now)) });
  return { desk, mail, annOwes: () => (store.records()["reader:r1"] as { owes: number }).owes };
}
