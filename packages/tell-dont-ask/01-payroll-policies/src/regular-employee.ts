import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import type { RegularFile } from "./personnel-files.js";

export class RegularEmployee implements Employee {
  constructor(
    private readonly file: RegularFile,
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
