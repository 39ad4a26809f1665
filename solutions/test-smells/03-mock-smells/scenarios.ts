import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import { Basket } from "./src/given/basket.js";
import { Money } from "./src/given/money.js";

type Code = typeof import("./src/index.js");

const line = fc.record({ product: awkward.key(), quantity: awkward.integer(1, 12), cents: awkward.integer(0, 3000) });
const order = fc.record({
  customer: awkward.phrase(),
  lines: fc.uniqueArray(line, { selector: ({ product }) => product, minLength: 1, maxLength: 3 }),
  /** One more product brings the goods up to this. */
  worth: fc.constantFrom(0, 0, 0, 4510, 4999, 5000, 5000, 5001),
  fails: fc.constantFrom("nothing", "nothing", "nothing", "charge", "ship", "signal"),
  error: fc.oneof(
    fc.constant(new Error("failed")),
    awkward.thrown().filter((error) => error !== undefined),
  ),
});

export default [
  scenario({
    name: "several orders are placed, and a step sometimes fails",
    input: fc.array(order, { minLength: 1, maxLength: 3 }),
    runs: 100,
    play({ Checkout }: Code, orders, world) {
      const prices = new Map<string, number>();
      let current = orders[0];
      const mayFail = (step: string): void => {
        if (current.fails === step) throw current.error;
      };
      const checkout = new Checkout(
        world.role("prices", { priceOf: (product: string) => Money.cents(prices.get(product) ?? NaN) }),
        world.spy("payments", { charge: () => mayFail("charge"), refund() {} }),
        world.spy("warehouse", { ship: () => mayFail("ship") }),
        world.spy("receipts", { send() {} }),
      );

      for (current of orders) {
        const { customer, lines, worth, fails, error } = current;
        const rest = worth - lines.reduce((total, { quantity, cents }) => total + quantity * cents, 0);
        const basket = new Basket();
        for (const { product, quantity, cents } of rest > 0
          ? [...lines, { product: "gift", quantity: 1, cents: rest }]
          : lines) {
          world.note(`basket.add(${JSON.stringify(product)}, ${quantity})`);
          basket.add(product, quantity);
          prices.set(product, cents);
        }
        const signal = fails === "signal" ? AbortSignal.abort(error) : new AbortController().signal;
        if (signal.aborted) world.note("the signal is aborted");

        const outcome = outcomeOf(() => checkout.place(customer, basket, signal));
        const heard = world.heard();
        if (fails === "nothing") {
          const to = (role: string): unknown[] => heard.filter((call) => call.role === role);
          world.compare(rest > 0 ? 2 : 1, "what the payments heard", to("payments"));
          world.compare(3, "what the warehouse heard", to("warehouse"));
          world.compare(4, "what the receipts heard", to("receipts"));
        }
        const rule = { nothing: 4, charge: 5, ship: 6, signal: 7 }[fails];
        world.compare(rule, "all the commands, in order", heard);
        world.compare(rule, "whether place returned or threw", outcome.state);
        if (fails !== "nothing") world.check(rule, "place throws that very error or reason", outcome.error === error);
      }
    },
  }),
];
