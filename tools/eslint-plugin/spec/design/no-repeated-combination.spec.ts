import { describeDesignRule } from "../examples.js";

describeDesignRule("no-repeated-combination", {
  files: { "src/given/user.ts": `export interface User { locked: boolean; paid: boolean }` },
  prelude: `
    import type { User } from "./given/user.js";
    const isLocked = (user: User) => user.locked;
    function hasPaid(user: User) { return user.paid; }`,
  valid: {
    "one owner of the question, with many callers": {
      options: { members: ["locked", "paid"] },
      code: `
        const isActive = (user: User) => !isLocked(user) && hasPaid(user);
        const activeAmong = (users: User[]) => users.filter(isActive);
        export const fee = (users: User[]) => activeAmong(users).length + Number(isActive(users[0]));
        export const greet = (users: User[]) => activeAmong(users).every(isActive);`,
    },
  },
  invalid: {
    "the same helpers in two methods, in callbacks and through another helper": {
      options: { members: ["locked", "paid"] },
      code: `
        const isOpen = (user: User) => !isLocked(user);
        export const club = {
          admits(user: User) { return isOpen(user) && hasPaid(user); }, // ← repeated
          billed: (users: User[]) => users.filter(hasPaid).filter((user) => isOpen(user)), // ← repeated
        };`,
    },
  },
});
