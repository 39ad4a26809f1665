import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import { aWholesaler } from "./acceptance/wholesaler.js";
import type * as Edge from "./src/index.js";

const few = <Entry>(entry: fc.Arbitrary<Entry>): fc.Arbitrary<Entry[]> => fc.array(entry, { maxLength: 3 });
const cents = awkward.integer(0, 100_000, 20, 100);

const aDay = fc.record({
  user: awkward.word(),
  today: fc.constantFrom("2030-03-01", "2031-12-31"),
  sales: few(fc.record({ product: awkward.word(), cents, isCancelled: fc.boolean() })),
  sellers: few(fc.record({ name: awkward.word(), soldCents: fc.oneof(cents, fc.constant(-1)) })),
  items: few(fc.record({ product: awkward.word(), count: awkward.integer(0, 30), priceCents: cents })),
});

export default [
  scenario({
    name: "the same reports are printed on two days",
    input: fc.tuple(aDay, aDay),
    runs: 40,
    play(edge: typeof Edge, days, world) {
      const entries = {};
      const { reports, details, rowsOf } = aWholesaler(edge, entries);
      for (const { user, today, ...ledger } of days) {
        Object.assign(details, { user, today });
        Object.assign(entries, ledger);
        world.note(`it is ${today}, the user is ${user}, and the ledger has ${JSON.stringify(ledger)}`);

        world.compare(4, "the rows of the sales", rowsOf("sales"));
        world.compare(5, "the number of commissions", rowsOf("commissions").length);
        world.compare(6, "the rows of the commissions", rowsOf("commissions"));
        world.compare(
          7,
          "the stock, reserves aside",
          rowsOf("stock").map((row) => row.replace(/reserve \d+$/, "")),
        );
        world.compare(8, "the rows of the stock", rowsOf("stock"));
        for (const name of ["sales", "commissions", "stock"] as const) {
          world.compare(1, `the start of ${name}`, reports[name].lines().slice(0, 2));
          world.compare(2, `the end of ${name}`, reports[name].lines().at(-1));
        }
      }
    },
  }),
];
