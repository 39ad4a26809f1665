import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import type { Dish } from "./src/index.js";

type Code = typeof import("./src/index.js");

const seldom = fc.constantFrom(false, false, false, true);
const dish = fc.record({ grams: fc.constantFrom(100, 100, 0, 0.5, 250, 30), isGreasy: seldom, isFragile: seldom });
const round = fc.record({
  loads: fc.array(fc.record({ dish, isLoadedTwice: seldom }), { maxLength: 3 }),
  /** One more dish brings the load this close to the capacity. */
  spareGrams: fc.constantFrom(undefined, undefined, undefined, 1, 0.25, 0, -1),
  fails: seldom,
  error: awkward.thrown(),
});
const wash = fc.record({
  dishes: fc.oneof(fc.array(dish, { minLength: 1, maxLength: 3 }), fc.array(dish, { minLength: 6, maxLength: 10 })),
  /** Which of the calls to `fill` and `spray` throws. */
  failsAt: fc.constantFrom(0, 0, 0, 0, 1, 2, 3, 4),
  error: awkward.thrown(),
});

export default [
  scenario({
    name: "a dishwasher is loaded and started several times, and its program sometimes fails",
    input: fc.record({
      capacity: fc.constantFrom(1000, 1000, 1000, 1000, 0),
      rounds: fc.array(round, { minLength: 1, maxLength: 5 }),
    }),
    runs: 80,
    play({ Dishwasher }: Code, { capacity, rounds }, world) {
      const heard: unknown[] = [];
      let current = rounds[0];
      const program = world.role("program", {
        wash(dishes: readonly Dish[]) {
          heard.push({ wash: dishes.map((each) => ({ ...each })) });
          if (current.fails) throw current.error;
        },
      });
      const panel = world.role("panel", { showOverload: () => void heard.push("showOverload") });
      const dishwasher = new Dishwasher(capacity, program, panel);
      world.quietly(() =>
        new Dishwasher(capacity, program, panel).load({ grams: 7, isGreasy: false, isFragile: false }),
      );

      let [inside, washRule] = [[] as Dish[], 1];
      const grams = (): number => inside.reduce((total, each) => total + each.grams, 0);
      const load = (each: Dish): void => {
        dishwasher.load(each);
        inside.push(each);
      };
      for (current of rounds) {
        const { loads, spareGrams, fails, error } = current;
        for (const { dish, isLoadedTwice } of loads) (isLoadedTwice ? [dish, dish] : [dish]).forEach(load);
        const rest = capacity - grams() - (spareGrams ?? Infinity);
        if (rest > 0) load({ grams: rest, isGreasy: false, isFragile: false });
        world.compare(1, "what the program and the panel heard before start", heard);

        const isWashed = inside.length > 0 && grams() < capacity;
        const rule = isWashed ? washRule : inside.length === 0 ? 3 : 2;
        const outcome = outcomeOf(() => dishwasher.start());
        world.compare(rule, "what the program and the panel heard", heard.splice(0));
        world.compare(isWashed && fails ? 4 : rule, "whether start returned or threw", outcome.state);
        if (isWashed && fails) world.check(4, "start rethrows the program's own error", outcome.error === error);
        if (isWashed) [inside, washRule] = fails ? [inside, 4] : [[], 3];
      }
    },
  }),

  scenario({
    name: "a program washes several loads, in a tub that sometimes fails",
    input: fc.record({
      isQuick: fc.constantFrom(false, false, true),
      washes: fc.array(wash, { minLength: 1, maxLength: 4 }),
    }),
    runs: 70,
    play({ QuickProgram, StandardProgram }: Code, { isQuick, washes }, world) {
      let [current, calls] = [washes[0], 0];
      const mayFail = (): void => {
        if (++calls === current.failsAt) throw current.error;
      };
      const tub = world.spy("tub", { fill: mayFail, spray: mayFail, drain() {} });
      const program = isQuick ? new QuickProgram(tub) : new StandardProgram(tub);

      for (current of washes) {
        const { dishes, failsAt, error } = current;
        const [isGreasy, isFragile] = [dishes.some((each) => each.isGreasy), dishes.some((each) => each.isFragile)];
        const fails = failsAt > 0 && failsAt <= (isGreasy && !isQuick ? 4 : 2);
        const rule = fails ? 8 : isQuick ? 9 : isGreasy ? 7 : isFragile ? 6 : 5;
        calls = 0;
        const outcome = outcomeOf(() => program.wash(dishes));
        world.compare(rule, "what the tub heard", world.heard());
        world.compare(rule, "whether wash returned or threw", outcome.state);
        if (fails) world.check(8, "wash rethrows the tub's own error", outcome.error === error);
      }
    },
  }),
];
