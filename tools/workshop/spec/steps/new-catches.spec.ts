import { describe, expect, it } from "vitest";
import { newCatches } from "../../src/steps/new-catches.js";

const exercise = { answers: { faults: [{ story: "first" }, { story: "second" }] } };

/** Each fault and mutant is given by the tests that catch it. */
const judged = (faults, mutants, standing = "fair") => ({
  verdict: { checks: [], tests: [{ id: "new", standing }] },
  breakages: {
    faults: faults.map((caughtBy) => ({ caughtBy, caught: caughtBy.length > 0 })),
    mutants: mutants.map((killedBy, id) => ({ id, killedBy })),
  },
});

describe("What a test newly catches", () => {
  it("should be what no other test catches, now or at the save before", () => {
    const before = judged([["old"], []], [["old"], [], []]);
    const now = judged([["old", "new"], ["new"]], [["new"], ["new"], []]);

    expect(newCatches(exercise, ["new"], now, before)).toEqual({ faults: [{ story: "second" }], mutants: 1 });
  });

  it("should be unknown, rather than nothing, for a test that can earn no catch", () => {
    expect(newCatches(exercise, ["new"], judged([[], []], [], "own"))).toBeUndefined();
  });
});
