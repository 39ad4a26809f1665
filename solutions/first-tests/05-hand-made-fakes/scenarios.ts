import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { Log, Order, OrderDatabase } from "./src/index.js";

type Code = typeof import("./src/index.js");

const order = fc.record({ customer: awkward.text(), product: awkward.text(), quantity: awkward.number(0, 1000) });
/** A few orders, so that one comes again, and one customer has several. */
const orders = fc
  .array(order, { minLength: 1, maxLength: 3 })
  .map((some) => [...some, { ...some[0] }, { ...some[0], product: "another" }]);
const bug = fc.oneof(awkward.thrown(), fc.constant(Object.assign(new Error("a bug"), { name: "DatabaseError" })));

/** Each insert takes the next of `failures`, and works when there is none. */
function fakes(world: World, failures: ({ error: unknown } | undefined)[]): [OrderDatabase, Log, unknown[]] {
  const causes: unknown[] = [];
  const database = world.spy("database", {
    insert() {
      const failure = failures.shift();
      if (failure) throw failure.error;
    },
  });
  const log = world.spy("log", { orderNotStored: (_: Order, cause: unknown) => void causes.push(cause) });
  return [database, log, causes];
}

export default [
  scenario({
    name: "orders are placed one by one",
    input: fc.record({
      orders,
      attempts: fc.array(
        fc.record({ which: fc.nat(4), meets: fc.constantFrom("nothing", "outage", "timeout", "bug"), bug }),
        { minLength: 1, maxLength: 6 },
      ),
    }),
    runs: 70,
    play({ DatabaseError, OrderProcessing }: Code, { orders, attempts }, world) {
      class Timeout extends DatabaseError {}
      const failures: { error: unknown }[] = [];
      const [database, log, causes] = fakes(world, failures);
      const processing = new OrderProcessing(database, log);

      for (const { which, meets, bug } of attempts) {
        const error = meets === "bug" ? bug : new { nothing: Error, outage: DatabaseError, timeout: Timeout }[meets]();
        if (meets !== "nothing") failures.push({ error });
        const outcome = outcomeOf(() => processing.place(orders[which % orders.length]));

        const heard = world.heard();
        const rule = { nothing: 2, outage: 3, timeout: 3, bug: 5 }[meets];
        world.compare(
          meets === "nothing" ? 1 : 4,
          "the inserts",
          heard.filter(({ role }) => role === "database"),
        );
        world.compare(
          rule,
          "what the log heard",
          heard.filter(({ role }) => role === "log"),
        );
        world.compare(rule, "how place ended", { state: outcome.state, value: outcome.value });
        if (rule === 3) world.check(3, "the log gets the database's own error", causes.pop() === error);
        if (rule === 5) world.check(5, "place throws the database's own error", outcome.error === error);
      }
    },
  }),

  scenario({
    name: "batches in which some inserts fail",
    input: fc.record({
      orders,
      batches: fc.array(fc.array(fc.record({ which: fc.nat(4), fails: fc.boolean() }), { maxLength: 30, size: "+1" }), {
        minLength: 1,
        maxLength: 3,
      }),
    }),
    runs: 40,
    play({ DatabaseError, OrderProcessing }: Code, { orders, batches }, world) {
      const failures: ({ error: unknown } | undefined)[] = [];
      const [database, log] = fakes(world, failures);
      const processing = new OrderProcessing(database, log);

      const results = batches.map((batch) => {
        failures.push(...batch.map(({ fails }) => (fails ? { error: new DatabaseError() } : undefined)));
        const notStored = processing.placeAll(batch.map(({ which }) => orders[which % orders.length]));
        const heard = world.heard();
        world.compare(
          6,
          "the inserts",
          heard.filter(({ role }) => role === "database"),
        );
        world.compare(
          6,
          "what the log heard",
          heard.filter(({ role }) => role === "log"),
        );
        world.compare(7, "the orders that were not stored", notStored);
        return notStored;
      });
      world.compare(7, "what the first batch returned, after the others", results[0]);
    },
  }),
];
