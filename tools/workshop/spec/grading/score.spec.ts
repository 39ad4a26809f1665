import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { overallScore, scoreOf } from "../../src/grading/score.js";

/** Out of ten each. */
const work = ({ rules = 0, faults = 0, mutants = faults, flaws = 0, done = false }) => ({
  done,
  rules: { kept: rules, total: 10 },
  faults: { caught: faults, total: 10 },
  mutants: { killed: mutants, total: 10 },
  checks: [{ name: "clean", status: flaws ? "failed" : "passed", findings: Array(flaws).fill({ message: "A flaw." }) }],
});

describe("a score", () => {
  it.each([
    ["code without a spec", { rules: 10 }, {}, 36],
    ["half of the code and half of the spec", { rules: 5, faults: 5 }, {}, 41],
    ["half of the catches that a lazy spec lacked", { rules: 10, faults: 7 }, { rules: 10, faults: 4 }, 45],
    ["one of two smells gone", { rules: 10, faults: 10, flaws: 1 }, { rules: 10, faults: 10, flaws: 2 }, 45],
    ["smelly tests deleted", { rules: 10, faults: 5 }, { rules: 10, faults: 10, flaws: 2 }, 0],
    ["flawed code deleted", {}, { flaws: 3 }, 0],
    ["everything, with a check still failing", { rules: 10, faults: 10 }, {}, 90],
    ["done", { rules: 10, faults: 10, done: true }, {}, 100],
  ])("should be as documented for %s", (_what, theirs, starter, score) => {
    expect(scoreOf(work(theirs), work(starter))).toBe(score);
  });

  it("should be 0 for any starter, at most 90 unless done, and never fall for a further catch", () => {
    const some = fc.nat(9);
    const state = fc.record({ rules: fc.nat(10), faults: some, mutants: some, flaws: some });
    const holds = fc.property(state, state, (starter, theirs) => {
      const better = scoreOf(work({ ...theirs, faults: theirs.faults + 1 }), work(starter));
      expect(scoreOf(work(starter), work(starter))).toBe(0);
      expect(better).toBeGreaterThanOrEqual(scoreOf(work(theirs), work(starter)));
      expect(better).toBeLessThanOrEqual(90);
    });

    fc.assert(holds, { seed: 1, numRuns: 500 });
  });

  it("should not round some progress to 0, nor unfinished work to 100", () => {
    const many = (score) => Array(48).fill(score);

    expect([many(0), [...many(0), 5], [50, 100], [...many(100), 90], many(100)].map(overallScore)).toEqual([
      0, 1, 75, 99, 100,
    ]);
  });
});
