import type { EmployeeRepository } from "./employee-repository.js";

export class CompanyPolicies {
  constructor(private readonly repository: EmployeeRepository) {}

  applyRaise(amount: number): void {
    for (const employee of this.repository.currentEmployees()) {
      this.repository.save({ ...employee, salary: employee.salary + amount });
    }
  }

  applyMinimumWage(minimum: number): void {
    for (const employee of this.repository.currentEmployees()) {
      if (employee.salary < minimum) this.repository.save({ ...employee, salary: minimum });
    }
  }
}
