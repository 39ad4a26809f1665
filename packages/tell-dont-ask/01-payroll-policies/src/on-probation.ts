import type { Employee } from "./employee.js";

export class OnProbation implements Employee {
  constructor(private readonly employee: Employee) {}

  evaluateRaise(): void {
    throw new Error("Not implemented yet");
  }

  evaluateBonus(): void {
    throw new Error("Not implemented yet");
  }

  save(): void {
    throw new Error("Not implemented yet");
  }
}
