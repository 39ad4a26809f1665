import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import type { Warehouse } from "./src/index.js";

type Code = typeof import("./src/index.js");

const text = fc.oneof(awkward.text(), fc.constantFrom("", " a ", "A"));

/** Customers often come back, and most answers are refusals, so that one login is refused many times in a row. */
const attempts = fc.array(
  fc.record({
    login: fc.oneof(fc.constant("Ann"), fc.constantFrom("Ann", "ann", " ANN ", "ŻÓŁĆ", "İ", ""), awkward.text()),
    password: fc.oneof(fc.constant("Secret"), fc.constantFrom("Secret", " Secret ", ""), awkward.text()),
    accepted: fc.constantFrom(true, false, false),
    secondAccepts: fc.boolean(),
    failure: fc.option(fc.record({ error: awkward.thrown() }), { freq: 2 }),
  }),
  { minLength: 1, maxLength: 12, size: "max" },
);

const aWarehouse = (world: World, name = "warehouse"): Warehouse => world.spy(name, { hold() {}, send() {} });

export default [
  scenario({
    name: "a kiosk serves one customer after another",
    input: attempts,
    runs: 40,
    play({ Kiosk }: Code, attempts, world) {
      let [attempt] = attempts;
      const order = world.spy("order", {
        reserveBy() {
          if (attempt.failure) throw attempt.failure.error;
        },
      });
      const kiosk = new Kiosk(
        world.spy("guard", { loginWith: () => attempt.accepted }),
        aWarehouse(world),
        world.spy("screen", { showReserved() {}, showAccessDenied() {} }),
      );

      for (attempt of attempts) {
        const { login, password, accepted, failure } = attempt;
        const rule = accepted ? (failure ? 3 : 1) : 2;
        const { state, error } = outcomeOf(() => kiosk.placeOrder(login, password, order));
        world.compare(rule, "the commands", world.heard());
        world.compare(rule, "whether placeOrder returned or threw", state);
        if (rule === 3) world.check(3, "placeOrder throws the order's own error", error === failure?.error);
      }
    },
  }),

  scenario({
    name: "a password guard gets many attempts",
    input: attempts,
    runs: 40,
    play({ PasswordGuard }: Code, attempts, world) {
      let [attempt] = attempts;
      // The accounts give the other answer to any question but the right one.
      const match = (login: string, password: string): boolean =>
        (login === attempt.login.toLowerCase() && password === attempt.password) === attempt.accepted;
      const guard = new PasswordGuard(world.role("accounts", { match }), world.spy("log", { recordRefusal() {} }));

      for (attempt of attempts) {
        world.compare(4, "whether the attempt is accepted", guard.loginWith(attempt.login, attempt.password));
        world.compare(5, "what was recorded", world.heard());
      }
    },
  }),

  scenario({
    name: "either of two guards gets many attempts",
    input: attempts,
    runs: 25,
    play({ EitherGuard }: Code, attempts, world) {
      let [attempt] = attempts;
      const guard = new EitherGuard(
        world.spy("first", { loginWith: () => attempt.accepted }),
        world.spy("second", { loginWith: () => attempt.secondAccepts }),
      );

      for (attempt of attempts) {
        world.compare(8, "whether the attempt is accepted", guard.loginWith(attempt.login, attempt.password));
        world.compare(8, "the attempts that the guards got", world.heard());
      }
    },
  }),

  scenario({
    name: "each kind of order is reserved by two warehouses",
    input: fc.record({
      item: text,
      quantity: fc.oneof(awkward.number(0, 5000), fc.constantFrom(0, 2.5)),
      address: text,
      // A kit may list one order several times.
      parts: fc.array(fc.nat(11), { maxLength: 12, size: "max" }),
    }),
    runs: 45,
    play({ DeliveryOrder, Kit, PickupOrder }: Code, { item, quantity, address, parts }, world) {
      const warehouses = [aWarehouse(world), aWarehouse(world, "otherWarehouse")];
      const aPart = (_: unknown, index: number) => world.spy(`part${index + 1}`, { reserveBy() {} });
      const stock = Array.from({ length: 12 }, aPart);
      const orders = [
        { rule: 6, make: () => new PickupOrder(item, quantity) },
        { rule: 7, make: () => new DeliveryOrder(item, quantity, address) },
        { rule: 9, make: () => new Kit(parts.map((index) => stock[index])) },
      ];
      for (const { rule, make } of orders) {
        const order = make();
        for (const warehouse of warehouses) {
          order.reserveBy(warehouse);
          world.compare(rule, "the commands", world.heard());
        }
      }
    },
  }),
];
