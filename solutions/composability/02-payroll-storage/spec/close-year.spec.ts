import { Any, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Closable, closeYear, type Employee, type EmployeeRepository } from "../src/index.js";

const anyPlan = () => ({
  raise: Any.integer({ min: 1, max: 999 }),
  minimumWage: Any.integer({ min: 1000, max: 9999 }),
});

describe("Closing the year", () => {
  it("should apply the raise and then the minimum wage (rule 4)", () => {
    // GIVEN
    const plan = anyPlan();
    const ledger = new Ledger({ low: plan.minimumWage - plan.raise - 1, high: plan.minimumWage });

    // WHEN
    closeYear(() => ledger.open(), plan);

    // THEN
    expect(ledger.salaries).toEqual({ low: plan.minimumWage, high: plan.minimumWage + plan.raise });
  });

  it("should apply each policy once (rule 4)", () => {
    // GIVEN
    const repository = mock<EmployeeRepository & Closable>("repository");
    repository.currentEmployees.mockReturnValue([{ id: Any.string(), salary: 0 }]);

    // WHEN
    closeYear(() => repository, anyPlan());

    // THEN
    expect(repository.save).toHaveBeenCalledTimes(2);
  });

  it("should do all its work in one repository, and then close it (rule 4)", () => {
    // GIVEN
    const ledger = new Ledger({ unpaid: 0 });

    // WHEN
    closeYear(() => ledger.open(), anyPlan());

    // THEN
    expect(ledger.visits).toEqual(["opened", "closed"]);
  });

  it("should close the repository and rethrow when a policy fails (rule 5)", () => {
    // GIVEN
    const repository = mock<EmployeeRepository & Closable>("repository");
    const failure = Any.error();
    repository.currentEmployees.mockImplementation(throwing(failure));

    // WHEN
    const thrown = thrownBy(() => closeYear(() => repository, anyPlan()));

    // THEN
    expect(thrown).toBe(failure);
    expect(repository.close).toHaveBeenCalledOnce();
  });
});

/** A third kind of storage. The second policy reads what the first one saved, which a stub can't show. */
class Ledger {
  readonly visits: string[] = [];

  constructor(readonly salaries: Record<string, number>) {}

  open(): EmployeeRepository & Closable {
    this.visits.push("opened");
    return {
      currentEmployees: () => Object.entries(this.salaries).map(([id, salary]) => ({ id, salary })),
      save: ({ id, salary }: Employee) => {
        if (this.visits.at(-1) === "closed") throw new Error("The ledger is closed");
        this.salaries[id] = salary;
      },
      close: () => void this.visits.push("closed"),
    };
  }
}
