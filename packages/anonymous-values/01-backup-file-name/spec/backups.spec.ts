import { describe, expect, it } from "vitest";
import { Backups } from "../src/index.js";

describe("Backups", () => {
  it("should name the file", () => {
    const backups = new Backups("test", "test");

    expect(backups.fileName(0)).toBe("backup_test_test_0.zip");
  });

  it("should name the folder", () => {
    const backups = new Backups("a", "a");

    expect(backups.restoreFolder(0)).toBe("restored/a/a/0");
  });

  it("should name the obsolete file", () => {
    const backups = new Backups("test", "test");

    expect(backups.obsoleteAfter(7)).toBe("backup_test_test_2.zip");
  });

  it("should have nothing obsolete at first", () => {
    const backups = new Backups("test", "test");

    expect(backups.obsoleteAfter(0)).toBeUndefined();
  });
});
