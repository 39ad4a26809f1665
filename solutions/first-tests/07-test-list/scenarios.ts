import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const steps = Array.from({ length: 9 }, (_, index) => 500 * (index + 1));

export default [
  scenario({
    name: "one weight, at home and abroad, with and without tracking",
    input: fc.oneof(awkward.integer(-1, 5001, 100, 2000, 5000), awkward.integer(1, 5000, ...steps)),
    runs: 200,
    play({ postageFor }: Code, grams, world) {
      const compare = (rule: number, isAbroad: boolean, isTracked: boolean): void => {
        const { value, error } = outcomeOf(() => postageFor({ grams, isAbroad, isTracked }));
        if (grams > 0 && grams <= 5000) world.compare(rule, "the price", value);
        else world.check(3, "it throws a RangeError", error instanceof RangeError);
      };
      compare(grams <= 100 ? 1 : 2, false, false);
      compare(4, true, false);
      compare(grams >= 2000 ? 6 : 5, false, true);
      compare(grams >= 2000 ? 6 : 5, true, true);
    },
  }),
];
