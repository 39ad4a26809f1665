import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Backups, KEPT_VERSIONS } from "../src/index.js";

const FIRST_VERSION = 0;
const anyLaterVersion = () => Any.integer({ min: 10, max: 100_000 });
const anyBackups = () => new Backups(Any.string(), Any.string());

describe("Backups", () => {
  it("should name a file by host, user and version (rule 1)", () => {
    // GIVEN
    const [host, user, version] = [Any.string(), Any.string(), anyLaterVersion()];

    // WHEN
    const name = new Backups(host, user).fileName(version);

    // THEN
    expect(name).toBe(`backup_${host}_${user}_${version}.zip`);
  });

  it("should restore into a folder by user, host and version (rule 2)", () => {
    // GIVEN
    const [host, user, version] = [Any.string(), Any.string(), anyLaterVersion()];

    // WHEN
    const folder = new Backups(host, user).restoreFolder(version);

    // THEN
    expect(folder).toBe(`restored/${user}/${host}/${version}`);
  });

  it("should keep at least five versions (rule 3)", () => {
    expect(KEPT_VERSIONS).toBeGreaterThanOrEqual(5);
  });

  it("should make obsolete the version that is just too old to keep (rule 4)", () => {
    // GIVEN
    const backups = anyBackups();
    const old = anyLaterVersion();

    // WHEN
    const obsolete = backups.obsoleteAfter(old + KEPT_VERSIONS);

    // THEN
    expect(obsolete).toBe(backups.fileName(old));
  });

  it("should make the first version obsolete as soon as there is one too many (rule 4)", () => {
    // GIVEN
    const backups = anyBackups();

    // WHEN
    const obsolete = backups.obsoleteAfter(FIRST_VERSION + KEPT_VERSIONS);

    // THEN
    expect(obsolete).toBe(backups.fileName(FIRST_VERSION));
  });

  it("should make nothing obsolete while all versions can be kept (rule 5)", () => {
    // GIVEN
    const lastWithRoom = FIRST_VERSION + KEPT_VERSIONS - 1;

    // WHEN
    const obsolete = anyBackups().obsoleteAfter(lastWithRoom);

    // THEN
    expect(obsolete).toBeUndefined();
  });
});
