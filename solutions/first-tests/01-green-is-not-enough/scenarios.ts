import { fc, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

const user = fc.record({ role: fc.constantFrom("admin", "auditor"), suspended: fc.boolean() });

export default [
  scenario({
    name: "several users ask for the report",
    input: fc.array(user, { minLength: 1, maxLength: 4 }),
    runs: 30,
    play({ mayOpenReport }: Code, users, world) {
      for (const user of users) {
        const rule = { admin: user.suspended ? 3 : 1, auditor: 2 }[user.role];
        world.compare(rule, "whether the report may be opened", mayOpenReport(user));
      }
    },
  }),

  scenario({
    name: "an admin is suspended, and comes back",
    input: fc.array(fc.boolean(), { minLength: 2, maxLength: 4 }),
    runs: 10,
    play({ mayOpenReport }: Code, changes, world) {
      const admin = { role: "admin" as const, suspended: false };
      for (const suspended of changes) {
        admin.suspended = suspended;
        world.compare(suspended ? 3 : 1, "whether the same user may open the report now", mayOpenReport(admin));
      }
    },
  }),
];
