import { expect, it } from "vitest";
import { WordCounter } from "../src/index.js";

it("should count words", () => {
  expect(new WordCounter().count("two words")).toBe(2);
});
