import { assertType, describe, it } from "vitest";
import type { AbsoluteDirectory } from "../src/index.js";

// The functions below are compiled and never called, so their parameters can stand for paths.
describe("The compiler", () => {
  it("should refuse a string for a path", () => {
    // @ts-expect-error a string has not been parsed
    assertType((backup: AbsoluteDirectory, text: string) => backup.directory(text));
  });
});
