import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import { percentOf } from "./percent-of.js";
import type { ContractorFile, RegularFile } from "./personnel-files.js";

export class RegularEmployee implements Employee {
  protected readonly isContractor: boolean = false;
  private salary: number;
  private bonus = 0;

  constructor(
    private readonly file: RegularFile & Partial<ContractorFile>,
    private readonly payroll: Payroll,
  ) {
    this.salary = file.salary;
  }

  evaluateRaise(): void {
    const recent = [...(this.file.earlierSalaries ?? []), this.salary].slice(-3);
    if (this.isContractor) this.salary += percentOf(recent.reduce((sum, each) => sum + each) / recent.length, 5);
    else if (this.salary < this.file.gradeMaximum) this.salary += percentOf(this.salary, 10);
  }

  evaluateBonus(): void {
    const isEarned = this.isContractor ? (this.file.lastYearsScore ?? 0) > 100 : this.file.yearsOfService === 5;
    if (isEarned) this.bonus = percentOf(this.salary, this.isContractor ? 10 : 200);
  }

  save(): void {
    this.payroll.enter(this.file.id, { salary: this.salary, bonus: this.bonus });
  }
}
