import type { Staff } from "./staff.js";

export class CompanyPolicies {
  constructor(private readonly staff: Staff) {}

  applyYearlyIncentivePlan(): void {
    throw new Error("Not implemented yet");
  }
}
