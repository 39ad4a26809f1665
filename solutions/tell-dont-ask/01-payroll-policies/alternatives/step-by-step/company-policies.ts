import type { Staff } from "./staff.js";

export class CompanyPolicies {
  readonly #staff: Staff;

  constructor(staff: Staff) {
    this.#staff = staff;
  }

  applyYearlyIncentivePlan(): void {
    const everyone = this.#staff.currentEmployees().toReversed();
    everyone.forEach((employee) => employee.evaluateRaise());
    everyone.forEach((employee) => employee.evaluateBonus());
    everyone.forEach((employee) => employee.save());
  }
}
