import { stripVTControlCharacters } from "node:util";
import fc from "fast-check";
import stringWidth from "string-width";
import { describe, expect, it, vi } from "vitest";
import { processError } from "vitest/internal/browser";
import { differenceView } from "../../src/terminal/difference-view.js";

/** What the loop shows for an assertion, from the very words that Vitest uses. */
function shown(assertion, rows = 10) {
  try {
    assertion();
  } catch (error) {
    const { message, diff } = processError(error);
    const detail = [message, diff].filter(Boolean).join("\n\n");
    return differenceView(detail, { columns: 74, rows }).map(stripVTControlCharacters);
  }
  throw new Error("The assertion passed.");
}

const calledWith = (...calls) => {
  const spy = vi.fn();
  for (const call of calls) spy(...call);
  return spy;
};
const record = (value) => ({
  ...Object.fromEntries([..."abcdefghijklmnopqrstuvwxy"].map((key) => [key, key])),
  z: value,
});

describe("A failed assertion on screen", () => {
  it("should set small values one above the other", () => {
    expect(shown(() => expect({ days: [1, 2] }).toEqual({ days: [1, 3] })).slice(-2)).toEqual([
      'Expected  { "days": [1, 3] }',
      'Received  { "days": [1, 2] }',
    ]);
  });

  it("should set a mock's expected arguments above those of each call", () => {
    expect(shown(() => expect(calledWith([1, 0], [2, 1])).toHaveBeenCalledWith(9, 9)).slice(1)).toEqual([
      "Expected  [9, 9]",
      "Received  [1, 0]  (1st call)",
      "Received  [2, 1]  (2nd call)",
    ]);
    expect(shown(() => expect(calledWith()).toHaveBeenCalledWith(9)).at(-1)).toBe("Received  no call");
  });

  it.each([
    ["the last field of a large object", () => expect(record("got")).toEqual(record("wanted"))],
    ["a mock's large argument", () => expect(calledWith([record("got")])).toHaveBeenCalledWith(record("wanted"))],
    ["the end of a long text", () => expect(`${"x".repeat(300)}got`).toBe(`${"x".repeat(300)}wanted`)],
    ["the last of many lines", () => expect(`${"x\n".repeat(30)}got`).toBe(`${"x\n".repeat(30)}wanted`)],
    ["values of different types", () => expect("got").toEqual({ _: "wanted", ...record(1) })],
    ["lists that differ throughout", () => expect(Array(40).fill("got")).toEqual(Array(40).fill("wanted"))],
  ])("should keep both sides in sight for %s", (_, assertion) => {
    const lines = shown(assertion);

    expect(lines.length).toBeLessThanOrEqual(10);
    expect(lines.join("\n")).toMatch(/^- .*wanted[^]*^\+ .*got/m);
  });

  it("should fit any two values into its room", () => {
    const fits = fc.property(fc.jsonValue({ maxDepth: 3 }), fc.jsonValue({ maxDepth: 3 }), (one, other) => {
      const lines = shown(() => expect([one, 1]).toEqual([other, 2]), 8);
      expect(lines.length).toBeLessThanOrEqual(8);
      expect(Math.max(...lines.map((line) => stringWidth(line)))).toBeLessThanOrEqual(74);
    });
    fc.assert(fits, { seed: 14, numRuns: 40 });
  });
});
