import { describe, expect, it } from "vitest";
import { AbsoluteDirectory, RelativeFile } from "../src/index.js";

describe("An absolute directory", () => {
  it("should have a file appended", () => {
    // GIVEN
    const backup = AbsoluteDirectory.parse("/mnt/backup");

    // WHEN
    const copy = backup.file(RelativeFile.parse("ann/notes.txt"));

    // THEN
    expect(copy.toString()).toBe("/mnt/backup/ann/notes.txt");
  });
});
