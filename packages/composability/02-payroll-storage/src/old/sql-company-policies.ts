import { SqlEmployeeRepository } from "../given/sql-employee-repository.js";
import type { SqlServer } from "../given/sql-server.js";

export class SqlCompanyPolicies {
  constructor(private readonly server: SqlServer) {}

  closeYear(raise: number, minimumWage: number): void {
    this.applyRaise(raise);
    this.applyMinimumWage(minimumWage);
  }

  applyRaise(amount: number): void {
    const repository = new SqlEmployeeRepository(this.server);
    try {
      for (const employee of repository.currentEmployees()) {
        repository.save({ ...employee, salary: employee.salary + amount });
      }
    } finally {
      repository.close();
    }
  }

  applyMinimumWage(minimum: number): void {
    const repository = new SqlEmployeeRepository(this.server);
    try {
      for (const employee of repository.currentEmployees()) {
        if (employee.salary < minimum) repository.save({ ...employee, salary: minimum });
      }
    } finally {
      repository.close();
    }
  }
}
