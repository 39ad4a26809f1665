import { expect, it } from "vitest";
import { lapTime } from "./lap-time.js";

// #region weak
it("should format a time", () => {
  expect(lapTime(45)).toContain(":");
});
// #endregion

// #region list
it.todo("should show no minutes for a lap under a minute");
it.todo("should count only whole minutes");
it.todo("should give the seconds two digits");
// #endregion

// #region short
it("should show no minutes for a lap under a minute", () => {
  // GIVEN
  const seconds = 45;

  // WHEN
  const text = lapTime(seconds);

  // THEN
  expect(text).toBe("0:45");
});
// #endregion

// #region minutes
it("should count only whole minutes", () => {
  expect(lapTime(119)).toBe("1:59");
});
// #endregion

// #region digits
it("should give the seconds two digits", () => {
  expect(lapTime(60)).toBe("1:00");
});
// #endregion
