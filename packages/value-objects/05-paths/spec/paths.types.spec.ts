import { assertType, describe, it } from "vitest";
import type { AbsoluteDirectory } from "../src/index.js";

// The functions below are compiled and never called, so their parameters can stand for paths.
describe("The compiler", () => {
  it("should refuse to append an absolute directory", () => {
    // @ts-expect-error only a relative path can be appended
    assertType((backup: AbsoluteDirectory, home: AbsoluteDirectory) => backup.directory(home));
  });
});
