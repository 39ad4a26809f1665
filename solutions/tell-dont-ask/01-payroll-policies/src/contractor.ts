import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import { percentOf } from "./percent-of.js";
import type { ContractorFile } from "./personnel-files.js";

const RAISE_PERCENT = 5;
const YEARS_AVERAGED = 3;
const SCORE_TO_BEAT = 100;
const BONUS_PERCENT = 10;

export class Contractor implements Employee {
  private salary: number;
  private bonus = 0;

  constructor(
    private readonly file: ContractorFile,
    private readonly payroll: Payroll,
  ) {
    this.salary = file.salary;
  }

  evaluateRaise(): void {
    this.salary += percentOf(this.recentAverage(), RAISE_PERCENT);
  }

  evaluateBonus(): void {
    if (this.file.lastYearsScore > SCORE_TO_BEAT) {
      this.bonus = percentOf(this.salary, BONUS_PERCENT);
    }
  }

  save(): void {
    this.payroll.enter(this.file.id, { salary: this.salary, bonus: this.bonus });
  }

  private recentAverage(): number {
    const salaries = [...this.file.earlierSalaries, this.salary].slice(-YEARS_AVERAGED);
    return salaries.reduce((sum, salary) => sum + salary) / salaries.length;
  }
}
