import { expectValueLaws } from "@redbar/testkit";
import { expect, it } from "vitest";
import { Colour } from "./colour.js";

// #region equal
it("should be the same colour in any letter case", () => {
  expectValueLaws({
    equal: [Colour.of("#ff8000"), Colour.of("#FF8000")],
    different: [Colour.of("#ff8001")],
    key: (colour) => colour.toString(),
  });
});
// #endregion

// #region valid
it.each(["", "red", "#ff80", "#ff800g"])("should refuse '%s'", (text) => {
  expect(() => Colour.of(text)).toThrow(RangeError);
});
// #endregion

// #region immutable
it("should stay as it is when it is inverted", () => {
  const black = Colour.of("#000000");

  const inverted = black.inverted();

  expect(inverted.toString()).toBe("#ffffff");
  expect(black.toString()).toBe("#000000");
});
// #endregion
