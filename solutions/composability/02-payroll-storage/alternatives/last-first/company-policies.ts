import type { Employee, EmployeeRepository } from "./employee-repository.js";

export class CompanyPolicies {
  readonly #staff: EmployeeRepository;

  constructor(repository: EmployeeRepository) {
    this.#staff = repository;
  }

  applyRaise(amount: number): void {
    this.#saveAll(this.#staff.currentEmployees().map(({ id, salary }) => ({ id, salary: salary + amount })));
  }

  applyMinimumWage(minimum: number): void {
    if (this.#staff.currentEmployees().every(({ salary }) => salary >= minimum)) return;
    const underpaid = this.#staff.currentEmployees().filter(({ salary }) => salary < minimum);
    this.#saveAll(underpaid.map(({ id }) => ({ id, salary: minimum })));
  }

  #saveAll(employees: Employee[]): void {
    for (const employee of employees.toReversed()) this.#staff.save(employee);
  }
}
