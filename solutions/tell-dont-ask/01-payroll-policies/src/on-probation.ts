import type { Employee } from "./employee.js";

export class OnProbation implements Employee {
  constructor(private readonly employee: Employee) {}

  evaluateRaise(): void {
    // Withheld until the probation ends.
  }

  evaluateBonus(): void {
    this.employee.evaluateBonus();
  }

  save(): void {
    this.employee.save();
  }
}
