import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import { percentOf } from "./percent-of.js";
import type { RegularFile } from "./personnel-files.js";

const RAISE_PERCENT = 10;
const ANNIVERSARY_YEARS = 5;
const BONUS_PERCENT = 200;

export class RegularEmployee implements Employee {
  private salary: number;
  private bonus = 0;

  constructor(
    private readonly file: RegularFile,
    private readonly payroll: Payroll,
  ) {
    this.salary = file.salary;
  }

  evaluateRaise(): void {
    if (this.salary < this.file.gradeMaximum) {
      this.salary += percentOf(this.salary, RAISE_PERCENT);
    }
  }

  evaluateBonus(): void {
    if (this.file.yearsOfService === ANNIVERSARY_YEARS) {
      this.bonus = percentOf(this.salary, BONUS_PERCENT);
    }
  }

  save(): void {
    this.payroll.enter(this.file.id, { salary: this.salary, bonus: this.bonus });
  }
}
