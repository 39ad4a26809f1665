import type { EmployeeRepository } from "./employee-repository.js";

export class CompanyPolicies {
  constructor(private readonly repository: EmployeeRepository) {}

  applyRaise(_amount: number): void {
    throw new Error("Not implemented yet");
  }

  applyMinimumWage(_minimum: number): void {
    throw new Error("Not implemented yet");
  }
}
