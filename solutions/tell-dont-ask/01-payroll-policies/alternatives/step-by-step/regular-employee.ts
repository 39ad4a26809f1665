import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import type { RegularFile } from "./personnel-files.js";

export class RegularEmployee implements Employee {
  readonly #file: RegularFile;
  readonly #payroll: Payroll;
  #raise = 0;
  #reward = 0;

  constructor(file: RegularFile, payroll: Payroll) {
    this.#file = { ...file };
    this.#payroll = payroll;
  }

  evaluateRaise(): void {
    const { salary, gradeMaximum } = this.#file;
    this.#raise = salary < gradeMaximum ? Math.floor(salary / 10) : 0;
  }

  evaluateBonus(): void {
    this.#reward = this.#file.yearsOfService === 5 ? 2 * (this.#file.salary + this.#raise) : 0;
  }

  save(): void {
    this.#payroll.enter(this.#file.id, { bonus: this.#reward, salary: this.#file.salary + this.#raise });
  }
}
