import { awkward, fc, outcomeOf, scenario, watch } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const bank = { bankRefuses: fc.boolean(), error: awkward.thrown() };
const step = fc.oneof(
  fc.record({ topUp: awkward.integer(-2, 5000, 20) }),
  fc.record({ leaves: awkward.integer(-2, 900), ...bank }),
  // Few amounts, so that one is paid again.
  fc.record({ pays: fc.constantFrom<number>(1, 10, 9), ...bank }),
);

export default [
  scenario({
    name: "top-ups, and payments that repeat or are near the balance",
    input: fc.array(step, { maxLength: 8, size: "max" }),
    examples: [[{ topUp: 100 }, ...[10, 10, 9, 10].map((pays) => ({ pays, bankRefuses: false, error: undefined }))]],
    runs: 100,
    async play({ GiftCard, NotEnoughMoney, bonusFor }: Code, steps, world) {
      let answer = (): Promise<void> => Promise.resolve();
      const card = new GiftCard(world.spy("bank", { transfer: () => world.settle().then(answer) }));
      const balance = (): number => world.quietly(() => card.balance());
      world.compare(1, "the balance", balance());

      for (const each of steps) {
        if ("topUp" in each) {
          const rule = each.topUp > 0 ? 2 : 3;
          const { state, error } = outcomeOf(() => card.topUp(each.topUp));
          world.compare(rule, "how topUp ended, and if with a RangeError", [state, error instanceof RangeError]);
          world.compare(rule, "the balance", balance());
          if (rule === 2) world.compare(2, "the bonus", bonusFor(each.topUp));
          continue;
        }
        const cents = "pays" in each ? each.pays : Math.max(1, balance() - each.leaves);
        const rule = cents > balance() ? 5 : each.bankRefuses ? 6 : 4;
        answer = () => (each.bankRefuses ? Promise.reject(each.error) : Promise.resolve());
        const payment = watch(() => card.pay(cents));
        world.compare(4, "the balance before the bank has answered", balance());
        for (let turn = 0; turn < 3; turn++) await world.settle();
        world.compare(rule, "what the bank was asked", world.heard());
        world.compare(rule, "how pay ended", payment.state);
        if (rule === 5) world.check(5, "pay rejects with NotEnoughMoney", payment.error instanceof NotEnoughMoney);
        if (rule === 6) world.check(6, "pay rejects with the bank's error", payment.error === each.error);
        world.compare(rule, "the balance", balance());
        world.compare(7, "the payments", card.payments());
      }
    },
  }),
];
