import { expectValueLaws } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Period } from "../src/period.js";

describe("Period", () => {
  it("should equal only a period with the same start and end, however it is written", () => {
    expectValueLaws({
      equal: [Period.of("8:00-9:30"), Period.of("08:00-09:30")],
      different: [Period.of("8:01-9:30"), Period.of("8:00-9:31")],
      key: String,
    });
  });

  it("should be written with two-digit hours, up to the end of the day", () => {
    expect(Period.of("1:05-24:00").toString()).toBe("01:05-24:00");
  });

  it.each(["noon", "009:00-10:00", "9:00-10:000", "9:60-11:00", "9:00-9:60", "9:00-9:00", "9:00-8:59", "9:00-24:01"])(
    "should refuse %j, and name it",
    (text) => {
      expect(() => Period.of(text)).toThrow(RangeError);
      expect(() => Period.of(text)).toThrow(text);
    },
  );

  it.each([
    { other: "9:00-10:00", overlaps: false },
    { other: "9:00-10:01", overlaps: true },
    { other: "10:59-12:00", overlaps: true },
    { other: "11:00-12:00", overlaps: false },
  ])("should say $overlaps when asked if 10:00-11:00 overlaps $other", ({ other, overlaps }) => {
    expect(Period.of("10:00-11:00").overlaps(Period.of(other))).toBe(overlaps);
  });
});
