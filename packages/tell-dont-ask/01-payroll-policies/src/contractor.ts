import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import type { ContractorFile } from "./personnel-files.js";

export class Contractor implements Employee {
  constructor(
    private readonly file: ContractorFile,
    private readonly payroll: Payroll,
  ) {}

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
