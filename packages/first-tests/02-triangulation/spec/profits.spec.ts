import { describe, expect, it } from "vitest";
import { sum } from "../src/index.js";

describe("sum", () => {
  it("should be 0 for no days", () => {
    expect(sum([])).toBe(0);
  });
});
