import { awkward, fc, outcomeOf, scenario, type World } from "@redbar/testkit/scenarios";
import { DocumentStore, type StaffDocument } from "./src/given/document-store.js";
import type { Closable, Employee, EmployeeRepository } from "./src/index.js";

type Code = typeof import("./src/index.js");

const id = fc.oneof(awkward.key(), awkward.phrase());
/** Salaries and minimums meet at 0 and at 1000. */
const amount = fc.oneof({ withCrossShrink: true }, fc.constantFrom(0, 1000, 999, 1001), awkward.number(0, 2000, 1000));
const staff = fc.uniqueArray(fc.record({ id, salary: amount }), { selector: ({ id }) => id, maxLength: 6 });
const document = fc.record(
  { pay: amount, name: awkward.text(), left: fc.boolean(), team: fc.constant({ name: "Sales" }) },
  { requiredKeys: ["pay"] },
);

/** It remembers what is saved. `beforeEach` may throw, to make a call fail. */
function aRepository(
  world: World,
  salaries: Map<string, number>,
  beforeEach: (method: string) => void = () => {},
): EmployeeRepository & Closable {
  return world.spy("repository", {
    currentEmployees: () => (beforeEach("currentEmployees"), [...salaries].map(([id, salary]) => ({ id, salary }))),
    save: ({ id, salary }: Employee) => void (beforeEach("save"), salaries.set(id, salary)),
    close() {},
  });
}

const salariesOf = (staff: Employee[]): Map<string, number> => new Map(staff.map(({ id, salary }) => [id, salary]));
const byId = (one: Employee, other: Employee): number => (one.id < other.id ? -1 : 1);

export default [
  scenario({
    name: "policies are applied while people are hired",
    input: fc.array(fc.record({ hired: staff, policy: fc.constantFrom("applyRaise", "applyMinimumWage"), amount }), {
      minLength: 1,
      maxLength: 3,
    }),
    runs: 50,
    play({ CompanyPolicies }: Code, steps, world) {
      const salaries = new Map<string, number>();
      const policies = new CompanyPolicies(aRepository(world, salaries));
      for (const { hired, policy, amount } of steps) {
        for (const { id, salary } of hired) salaries.set(id, salary);
        policies[policy](amount);
        const heard = world.heard();
        const saves = heard.filter(({ method }) => method === "save").sort();
        world.compare(policy === "applyRaise" ? 1 : 2, "the saves, sorted", saves);
        world.check(
          3,
          "the repository is not closed",
          heard.every(({ method }) => method !== "close"),
        );
      }
    },
  }),

  scenario({
    name: "years are closed, and a call to the repository may fail",
    input: fc.array(
      fc.record({
        staff,
        plan: fc.record({ raise: fc.oneof(fc.nat(2), amount), minimumWage: amount }),
        failure: fc.option(
          fc.record({ method: fc.constantFrom("save", "currentEmployees"), after: fc.nat(6), error: awkward.thrown() }),
          { freq: 2 },
        ),
      }),
      { minLength: 1, maxLength: 2 },
    ),
    runs: 50,
    play({ closeYear }: Code, years, world) {
      for (const { staff, plan, failure } of years) {
        let [opened, saved, hasFailed] = [0, 0, false];
        const repository = aRepository(world, salariesOf(staff), (method) => {
          // The number of questions is open, so only the first can be made to fail.
          if (hasFailed || method !== failure?.method || (method === "save" && saved++ < failure.after)) return;
          hasFailed = true;
          throw failure.error;
        });

        const { state, error } = outcomeOf(() => closeYear(() => (opened++, repository), plan));
        const heard = world.heard();
        const rule = hasFailed ? 5 : 4;
        world.compare(4, "how many repositories were opened", opened);
        world.compare(
          rule,
          "the closes",
          heard.filter(({ method }) => method === "close"),
        );
        world.check(rule, "the repository is closed last", heard.at(-1)?.method === "close");
        world.compare(rule, "whether closeYear returned or threw", state);
        if (hasFailed) world.check(5, "closeYear throws the repository's own error", error === failure?.error);
        else {
          const saves = heard.filter(({ method }) => method === "save");
          world.compare(4, "the saves of the raise, sorted", saves.slice(0, staff.length).sort());
          world.compare(4, "the saves of the minimum wage, sorted", saves.slice(staff.length).sort());
        }
      }
    },
  }),

  scenario({
    name: "a document store is used while others write to it",
    input: fc.array(
      fc.record({
        written: fc.array(fc.tuple(id, document), { minLength: 1, maxLength: 3 }),
        saves: fc.array(fc.record({ which: fc.nat(8), salary: amount }), { maxLength: 3 }),
      }),
      { minLength: 1, maxLength: 3 },
    ),
    runs: 50,
    play({ DocumentEmployeeRepository }: Code, rounds, world) {
      const store = new DocumentStore(Object.fromEntries<StaffDocument>(rounds[0].written));
      const repository = new DocumentEmployeeRepository(store);
      world.compare(8, "the number of open sessions", store.openSessions);

      for (const [round, { written, saves }] of rounds.entries()) {
        if (round > 0) {
          store.documents = { ...store.documents, ...Object.fromEntries(written) };
          const [key, first] = Object.entries(store.documents)[0];
          store.documents = { ...store.documents, [key]: { ...first, name: `Renamed ${round}` } };
          world.note(`the documents become ${JSON.stringify(store.documents)}`);
        }
        const ids = Object.keys(store.documents);
        for (const { which, salary } of saves) {
          repository.save({ id: ids[which % ids.length], salary });
          world.compare(7, "the documents", store.documents);
        }
        world.compare(6, "the current employees, sorted", repository.currentEmployees().toSorted(byId));
        world.compare(8, "the number of open sessions", store.openSessions);
      }
      repository.close();
      world.compare(8, "the number of open sessions", store.openSessions);
    },
  }),
];
