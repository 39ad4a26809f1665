import { Any } from "@redbar/testkit";
import fc from "fast-check";
import { afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { drawInteger } from "../src/any/integers.js";
import { Source } from "../src/any/source.js";

afterEach(() => void vi.unstubAllEnvs());

const seeded = { seed: 1, numRuns: 200 };
const many = (make) => Array.from({ length: 200 }, () => make());

describe.each(["1", "2", "any text"])("Any, with the seed %s", (seed) => {
  it.each([
    ["string", (text) => /^[a-z][a-z\d]{9}$/i.test(text) && text !== text.toLowerCase() && text !== text.toUpperCase()],
    ["integer", (value) => Number.isInteger(value) && value >= 100 && value <= 9999],
    ["number", (value) => value > 0 && !Number.isInteger(value) && Number.isInteger(value * 16)],
    ["bytes", (bytes) => bytes instanceof Uint8Array && bytes.length === 8 && !bytes.includes(0)],
    ["date", (date) => date.getFullYear() >= 2001 && date.getFullYear() <= 2036],
    ["error", (error) => error instanceof Error && error.message !== ""],
    ["role", (role) => role.whatever() === undefined],
  ])("should give a distinct, non-empty %s each time", (kind, isWellFormed) => {
    vi.stubEnv("REDBAR_SEED", seed);

    const values = many(Any[kind]);

    expect(values.filter((value) => !isWellFormed(value))).toEqual([]);
    expect(new Set(values.map((value) => (value instanceof Date ? +value : String(value)))).size).toBe(values.length);
  });

  it("should give both booleans", () => {
    vi.stubEnv("REDBAR_SEED", seed);

    expect(new Set(many(Any.boolean))).toEqual(new Set([true, false]));
  });

  it("should use up a list before it repeats a choice", () => {
    vi.stubEnv("REDBAR_SEED", seed);

    expect(Any.arrayOf(() => Any.of("a", "b", "c")).toSorted()).toEqual(["a", "b", "c"]);
    expect(["a", "b", "c"]).toContain(Any.of("a", "b", "c"));
  });
});

describe("Any.integer", () => {
  const source = fc.string().map((seed) => new Source(seed, [], []));

  it("should use up a range, less zero, before it repeats", () => {
    const property = fc.property(source, fc.integer({ min: -20, max: 20 }), fc.nat(20), (from, min, span) => {
      const all = Array.from({ length: span + 2 }, (_, index) => min + index);
      const range = { min, max: all.at(-1) };
      const wanted = all.filter((value) => value !== 0);

      expect(wanted.map(() => drawInteger(from, range)).sort((a, b) => a - b)).toEqual(wanted);
      expect(wanted).toContain(drawInteger(from, range));
    });
    fc.assert(property, seeded);
  });

  it("should respect one end or two, however far out", () => {
    const end = fc.option(fc.maxSafeInteger(), { nil: undefined, freq: 3 });
    const property = fc.property(source, end, end, (from, min, max) => {
      fc.pre(!(min >= max));
      const value = drawInteger(from, { min, max });
      return Number.isSafeInteger(value) && value !== 0 && !(value < min) && !(value > max);
    });
    fc.assert(property, seeded);
  });

  it("should depend on the seed and the titles, and on nothing else", () => {
    const drawn = (seed, titles) => drawInteger(new Source(seed, titles, []), { min: 1, max: 2 ** 50 });
    const property = fc.property(fc.string(), fc.string(), (seed, title) => {
      expect(drawn(seed, [title])).toBe(drawn(seed, [title]));
      expect(drawn(seed, [title])).not.toBe(drawn(`${seed}1`, [title]));
      expect(drawn(seed, [title])).not.toBe(drawn(seed, [title, ""]));
    });
    fc.assert(property, seeded);
  });

  describe("with values drawn outside the test", () => {
    const range = { min: 1, max: 3 };
    const inDescribe = Any.integer(range);
    let inHook;
    beforeAll(() => void (inHook = Any.integer(range)));

    it("should avoid those too", () => {
      expect([inDescribe, inHook, Any.integer(range)].toSorted()).toEqual([1, 2, 3]);
    });
  });
});

describe("Any.otherThan", () => {
  it("should give another value of the same type", () => {
    const values = fc.oneof(fc.string(), fc.integer(), fc.double(), fc.boolean(), fc.date(), fc.uint8Array());
    const property = fc.property(values, (value) => {
      const other = Any.otherThan(value);
      expect(other).not.toEqual(value);
      expect(other.constructor).toBe(value.constructor);
    });
    fc.assert(property, seeded);
  });

  it("should give a string that does not contain the given one, in any case", () => {
    expect(many(() => Any.otherThan("a")).filter((text) => /a/i.test(text))).toEqual([]);
  });

  it("should choose among the values that are not equal to the given one", () => {
    expect(Any.arrayOf(() => Any.otherThan({ id: 1 }, [{ id: 1 }, { id: 2 }]), 9)).toEqual(Array(9).fill({ id: 2 }));
  });
});

describe("Any", () => {
  it("should give as many items as asked for", () => {
    expect([Any.bytes(3).length, Any.arrayOf(Any.integer, 5).length]).toEqual([3, 5]);
  });

  it.each([
    ["min no more than max, not { min: 2, max: 1 }", () => Any.integer({ min: 2, max: 1 })],
    ["needs safe integers", () => Any.integer({ min: 0.5 })],
    ["takes a range such as", () => Any.integer(6)],
    ["whole length of zero or more, not -1", () => Any.bytes(-1)],
    ["takes a function such as Any.string", () => Any.arrayOf("a")],
    ["at least one value", () => Any.of()],
    ["found only 1 in [1]", () => Any.otherThan(1, [1])],
    ["chooses from an array, not from 2", () => Any.otherThan(1, 2)],
    ["Give it a list", () => Any.otherThan({})],
  ])("should explain a mistake: %s", (explanation, mistake) => {
    expect(mistake).toThrow(explanation);
  });
});
