import { describe, expect, it } from "vitest";
import { HIGHEST, LOWEST, MeasurementRule } from "../src/measurement-rule.js";

describe("MeasurementRule", () => {
  it("should have the limits of the sensors", () => {
    expect([LOWEST, HIGHEST]).toEqual([800, 4000]);
  });

  it.each([LOWEST, HIGHEST])("should accept the limit %i", (limit) => {
    expect(new MeasurementRule().reasonToRefuse(limit)).toBeUndefined();
  });

  it("should refuse one below the lowest", () => {
    expect(new MeasurementRule().reasonToRefuse(LOWEST - 1)).toBe("too-low");
  });

  it("should refuse one above the highest", () => {
    expect(new MeasurementRule().reasonToRefuse(HIGHEST + 1)).toBe("too-high");
  });

  it.each([LOWEST - 0.5, LOWEST + 0.5, NaN, Infinity])("should refuse %d as not whole", (measurement) => {
    expect(new MeasurementRule().reasonToRefuse(measurement)).toBe("not-whole");
  });
});
