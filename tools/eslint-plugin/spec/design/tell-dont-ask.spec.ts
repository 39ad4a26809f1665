import { describeDesignRule } from "../examples.js";

describeDesignRule("tell-dont-ask", {
  prelude: `
      interface Employee { salary(): number; setSalary(amount: number): void; raise(): void }
      interface Ledger { note(amount: number): void }
      class Purse { private cents = 0; isBelow(limit: number) { return this.cents < limit; } add() { this.cents++; } }`,
  valid: {
    "an object that is fetched, told and saved": `
      interface Staff { pick(): Promise<Employee>; save(employee: Employee): void }
      async function plan(staff: Staff) { const employee = await staff.pick(); employee.raise(); staff.save(employee); }`,
    "a store that is read and written under one key": `
      interface Store { get(id: string): number; put(id: string, pay: number): void }
      const raise = (store: Store, id: string) => store.put(id, store.get(id) + 1);`,
    "a part that the class made for itself": `
      class Clerk { private purse = new Purse(); raise() { if (this.purse.isBelow(9)) this.purse.add(); } }`,
    "a plain command": `const plan = (employee: Employee) => employee.raise();`,
    "an answer that goes to another object": `
      function report(employee: Employee, ledger: Ledger) { ledger.note(employee.salary()); }`,
    "a decision about plain data": `
      function cap(order: { total: number }) { if (order.total > 9) order.total = 9; }`,
    "a question that is allowed": {
      options: { allow: ["salary"] },
      code: `
      function plan(employee: Employee) { if (employee.salary() < 9) employee.raise(); }`,
    },
    "a private part that a helper asks for its owner": {
      exports: "Clerk",
      code: `
      function topUp(purse: Purse) { if (purse.isBelow(9)) purse.add(); }
      export class Clerk { private purse = new Purse(); raise() { topUp(this.purse); } }`,
    },
  },
  invalid: {
    "a question that decides a command to the same object": `
      function plan(employee: Employee) {
        if (employee.salary() < 9) employee.raise(); // ← asked
      }`,
    "an object that would be a part, had the class made it": `
      class Plan {
        apply(purse: Purse) { if (purse.isBelow(9)) purse.add(); } // ← asked
      }`,
    "an answer that is worked on and handed back": `
      function plan(employee: Employee) {
        const now = employee.salary(); // ← asked
        employee.setSalary(now * 1.1);
      }`,
    "a question moved to a guard and a helper": `
      const isRich = (person: Employee) => person.salary() > 9; // ← asked
      function plan(employee: Employee) { if (isRich(employee)) return; employee.raise(); }`,
    "any question to a type that is named": {
      options: { types: ["Employee"] },
      code: `
      const report = (employee: Employee, ledger: Ledger) => ledger.note(employee.salary()); // ← asked`,
    },
    "a command moved to a helper, and a question moved to a filter": `
      const reward = (person: Employee) => person.raise();
      function plan(employee: Employee, all: Employee[]) {
        if (employee.salary() < 9) reward(employee); // ← asked
        all.filter((each) => each.salary() < 8).forEach((poor) => poor.raise()); // ← asked
        for (const poor of all.filter((each) => each.salary() < 7)) poor.raise(); // ← asked
      }`,
  },
});
