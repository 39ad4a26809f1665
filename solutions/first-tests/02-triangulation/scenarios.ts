import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

/** Small amounts repeat and cancel out. Large ones need more than 32 bits. */
const profit = fc.oneof(
  { withCrossShrink: true },
  { arbitrary: fc.integer({ min: -5, max: 5 }), weight: 4 },
  { arbitrary: fc.integer({ min: -200, max: 200 }), weight: 4 },
  awkward.integer(-3e9, 3e9),
);
const gain = fc.integer({ min: 1, max: 50 });
const loss = fc.integer({ min: -50, max: 0 });

export default [
  scenario({
    name: "the sum of any days",
    input: fc.oneof(
      { withCrossShrink: true },
      { arbitrary: fc.array(profit, { maxLength: 4 }), weight: 4 },
      fc.array(profit, { maxLength: 400, size: "max" }),
    ),
    runs: 50,
    play({ sum }: Code, profits, world) {
      world.compare(Math.min(profits.length + 1, 4), "the sum", sum(profits));
    },
  }),

  scenario({
    name: "no good day",
    input: fc.array(loss, { maxLength: 4 }),
    runs: 15,
    play({ bestRun }: Code, losses, world) {
      world.compare(7, "the best run", bestRun(losses));
    },
  }),

  scenario({
    name: "losses that are worth going through",
    input: fc.record({ before: gain, losses: fc.array(loss, { minLength: 1, maxLength: 4 }), after: gain }),
    runs: 15,
    play({ bestRun }: Code, { before, losses, after }, world) {
      const lost = -losses.reduce((total, each) => total + each);
      world.compare(6, "the best run", bestRun([lost + before, ...losses, lost + after]));
    },
  }),

  scenario({
    name: "the best run of any days",
    input: fc.oneof(
      { withCrossShrink: true },
      { arbitrary: fc.array(profit, { maxLength: 8 }), weight: 4 },
      fc.array(profit, { maxLength: 60, size: "max" }),
    ),
    runs: 100,
    play({ bestRun, sum }: Code, profits, world) {
      world.compare(5, "the best run", bestRun(profits));
      world.compare(4, "the sum of the same list", sum(profits));
      world.compare(5, "the best run of the same list", bestRun(profits));
    },
  }),

  scenario({
    name: "one list grows day by day",
    input: fc.array(profit, { minLength: 2, maxLength: 4 }),
    runs: 10,
    play({ bestRun, sum }: Code, profits, world) {
      const soFar: number[] = [];
      for (const today of profits) {
        soFar.push(today);
        world.compare(4, "the sum of the list, which has grown", sum(soFar));
        world.compare(5, "the best run of the list, which has grown", bestRun(soFar));
      }
    },
  }),
];
