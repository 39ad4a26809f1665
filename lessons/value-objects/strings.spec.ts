import { expect, it } from "vitest";
import { addSwatch, isVisible } from "./strings.js";

it("should show the two functions to disagree about case", () => {
  expect(isVisible("#FF0000", "#ff0000")).toBe(false);
  expect(addSwatch(["#FF0000"], "#ff0000")).toHaveLength(2);
});
