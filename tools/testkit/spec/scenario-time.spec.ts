import { describe, expect, it } from "vitest";
import { fc, scenario, watch } from "../src/scenarios.js";
import { findDifference } from "../src/scenarios/find-difference.js";
import { literal } from "../src/scenarios/literal.js";

const after = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));
const differenceOf = (play, theirs, reference) =>
  findDifference(scenario({ name: "", input: fc.nat(3), play }), { theirs, reference }, { seed: 1, shrink: true });

describe("time in a scenario", () => {
  const asks = async ({ ask }, _, world) => world.compare(1, "the answer", await ask());
  const atOnce = { ask: async () => "yes" };

  it("should let a day pass at once for code that waits on a timer", async () => {
    expect(await differenceOf(asks, { ask: () => after(86_400_000, "yes") }, atOnce)).toBeUndefined();
  });

  it("should know at once that a promise will never settle", async () => {
    expect(await differenceOf(asks, { ask: () => new Promise(() => {}) }, atOnce)).toEqual({
      rule: 1,
      calls: ["ask();"],
      lines: ["Your code returns a promise that never settles."],
    });
  });

  it("should show a time-out that the rules do not allow", async () => {
    const waits = async ({ ask }, _, world) => {
      const answer = watch(ask);
      await world.wait(60_000);
      world.compare(2, "the answer", answer.state);
    };

    const difference = await differenceOf(waits, { ask: () => after(2000) }, { ask: () => new Promise(() => {}) });

    expect(difference).toMatchObject({ rule: 2, calls: ["ask();", "// 60000 ms pass"] });
  });

  it("should blame the scenario when the reference fails it", async () => {
    const claims = (_code, _, world) => world.check(1, "two and two make five", false);

    await expect(differenceOf(claims, atOnce, atOnce)).rejects.toThrow("The scenario fails on the reference");
  });
});

describe("a compared value", () => {
  const shown = (value) => literal(value, { nameOf: () => undefined });

  it("should be written as code that gives the same data", () => {
    const data = fc.jsonValue({ maxDepth: 3 }).filter((value) => !JSON.stringify(value).includes("__proto__"));

    fc.assert(
      fc.property(
        data,
        (value) => void expect((0, eval)(`(${shown(value)})`)).toEqual(JSON.parse(JSON.stringify(value))),
      ),
      { seed: 1 },
    );
  });

  it("should not depend on a class, the order of keys or the text of an error", () => {
    const point = new (class Point {
      y = 2;
      x = -0;
      error = new TypeError("mine");
    })();

    expect(shown(point)).toBe(shown({ x: 0, y: 2, z: undefined, error: new Error("theirs") }));
  });
});
