import { expect, it } from "vitest";
import { Backups } from "../src/index.js";

const backups = new Backups("mercury", "ann");

it("should name a file by host, user and version", () => {
  expect(backups.fileName(42)).toBe("backup_mercury_ann_42.zip");
});

it("should restore into a folder by user, host and version", () => {
  expect(backups.restoreFolder(42)).toBe("restored/ann/mercury/42");
});
