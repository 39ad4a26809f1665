import type { Employee } from "./employee.js";
import type { Payroll } from "./payroll.js";
import type { ContractorFile } from "./personnel-files.js";

export class Contractor implements Employee {
  readonly #file: ContractorFile;
  readonly #payroll: Payroll;
  #raise = 0;
  #reward = 0;

  constructor(file: ContractorFile, payroll: Payroll) {
    this.#file = { ...file };
    this.#payroll = payroll;
  }

  evaluateRaise(): void {
    const earlier = this.#file.earlierSalaries.slice(-2);
    const total = earlier.reduce((sum, salary) => sum + salary, this.#file.salary);
    this.#raise = Math.floor(total / (20 * (earlier.length + 1)));
  }

  evaluateBonus(): void {
    this.#reward = this.#file.lastYearsScore > 100 ? Math.floor((this.#file.salary + this.#raise) / 10) : 0;
  }

  save(): void {
    this.#payroll.enter(this.#file.id, { bonus: this.#reward, salary: this.#file.salary + this.#raise });
  }
}
