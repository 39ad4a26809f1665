import { describe, expect, it } from "vitest";
import { race } from "../src/measuring/against-vitest.js";

/** The first three rounds take `early`, any later ones `late`, and Vitest always one second. */
async function raced(early, late) {
  let rounds = 0;
  const work = async () => (++rounds <= 3 ? early : late);
  const times = await race({ name: "one", rounds: 3, limit: 3 }, { work }, async () => 1);
  return { rounds, seconds: times.work.redbar };
}

describe("a race against Vitest", () => {
  it.each([2, 5])("should end early when %s is far from the limit", async (seconds) => {
    expect(await raced(seconds, 3)).toEqual({ rounds: 3, seconds });
  });

  it.each([
    [2.9, 3.2],
    [3.2, 2.9],
  ])("should go on when %s is near it, and find %s", async (early, late) => {
    expect(await raced(early, late)).toEqual({ rounds: 11, seconds: late });
  });
});
