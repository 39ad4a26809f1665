import type { Staff } from "./staff.js";

export class CompanyPolicies {
  readonly #staff: Staff;

  constructor(staff: Staff) {
    this.#staff = staff;
  }

  applyYearlyIncentivePlan(): void {
    const everyone = this.#staff.currentEmployees().toReversed();
    const failures: unknown[] = [];
    for (const step of ["evaluateRaise", "evaluateBonus", "save"] as const) {
      for (const employee of everyone) {
        try {
          employee[step]();
        } catch (failure) {
          failures.push(failure);
        }
      }
    }
    if (failures.length > 0) throw new AggregateError(failures);
  }
}
