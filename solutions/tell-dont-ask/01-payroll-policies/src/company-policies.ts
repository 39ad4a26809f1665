import type { Staff } from "./staff.js";

export class CompanyPolicies {
  constructor(private readonly staff: Staff) {}

  applyYearlyIncentivePlan(): void {
    for (const employee of this.staff.currentEmployees()) {
      employee.evaluateRaise();
      employee.evaluateBonus();
      employee.save();
    }
  }
}
