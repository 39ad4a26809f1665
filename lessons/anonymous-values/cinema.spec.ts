import { Any } from "@redbar/testkit";
import { expect, it } from "vitest";
import { LATE_SHOW_AGE, mayWatchLateShow } from "./admission.js";
import { seatLabel } from "./seat-label.js";

// #region literals
it("should make a label", () => {
  expect(seatLabel("test", 1, 1)).toBe("test, row 1, seat 1");
});
// #endregion

// #region anonymous
it("should name the hall, then the row, then the seat", () => {
  const hall = Any.string();
  const row = Any.integer();
  const seat = Any.integer();

  const label = seatLabel(hall, row, seat);

  expect(label).toBe(`${hall}, row ${row}, seat ${seat}`);
});
// #endregion

// #region boundary
it("should admit a visitor who has just reached the age", () => {
  expect(mayWatchLateShow(LATE_SHOW_AGE)).toBe(true);
});

it("should refuse a visitor who is one year younger", () => {
  expect(mayWatchLateShow(LATE_SHOW_AGE - 1)).toBe(false);
});
// #endregion

// #region older
it("should admit any older visitor", () => {
  const age = Any.integer({ min: LATE_SHOW_AGE + 1, max: 120 });

  expect(mayWatchLateShow(age)).toBe(true);
});
// #endregion

// #region constant
it("should set the age for late shows at 16", () => {
  expect(LATE_SHOW_AGE).toBe(16);
});
// #endregion
