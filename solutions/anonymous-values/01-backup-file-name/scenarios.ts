import { awkward, fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const part = fc
  .oneof(
    { arbitrary: awkward.phrase(), weight: 4 },
    fc.constantFrom("a_b", "..", "{user}", "{version}", "backup_7.zip"),
  )
  .filter((text) => !text.includes("/"));

export default [
  scenario({
    name: "the backups of several users are named",
    input: fc.record({
      owners: fc.array(fc.record({ host: part, user: part }), { minLength: 1, maxLength: 2 }),
      versions: fc.array(fc.oneof(fc.nat(20), awkward.integer(0, 3e9, 100, 1000)), { minLength: 1, maxLength: 4 }),
    }),
    runs: 80,
    play({ Backups, KEPT_VERSIONS }: Code, { owners, versions }, world) {
      world.check(3, "KEPT_VERSIONS is at least 5", KEPT_VERSIONS >= 5);
      for (const backups of owners.map(({ host, user }) => new Backups(host, user)))
        for (const version of versions) {
          world.compare(1, "the file name", backups.fileName(version));
          world.compare(2, "the restore folder", backups.restoreFolder(version));
          // The exact number is open, so each side counts from its own.
          world.compare(4, "the obsolete file", backups.obsoleteAfter(version + KEPT_VERSIONS));
          world.compare(5, "the obsolete file", backups.obsoleteAfter(Math.max(0, KEPT_VERSIONS - 1 - version)));
        }
    },
  }),
];
