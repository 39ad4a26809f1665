import { describe, expect, it } from "vitest";
import { fc, scenario } from "../src/scenarios.js";
import { findDifference } from "../src/scenarios/find-difference.js";

const doubling = scenario({
  name: "a number is doubled",
  input: fc.constant(1),
  examples: [7, 8],
  runs: 1,
  play: ({ double }, number, world) => world.compare(1, "the result", double(number)),
});
const reference = { double: (number) => 2 * number };

describe("A scenario with examples", () => {
  it.each([
    { wrongAt: 8, input: "an example" },
    { wrongAt: 1, input: "a generated input" },
  ])("should find code that is wrong only for $input", async ({ wrongAt }) => {
    const theirs = { double: (number) => (number === wrongAt ? 0 : 2 * number) };

    const difference = await findDifference(doubling, { theirs, reference }, { seed: 1, shrink: true });

    expect(difference?.calls).toEqual([`double(${wrongAt});`]);
  });
});
