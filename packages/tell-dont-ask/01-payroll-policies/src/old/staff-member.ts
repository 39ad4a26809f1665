export interface StaffDetails {
  id: string;
  type: "regular" | "contractor";
  salary: number;
  gradeMaximum?: number;
  yearsOfService?: number;
  earlierSalaries?: number[];
  lastYearsScore?: number;
}

export class StaffMember {
  private salary: number;
  private bonus = 0;

  constructor(private readonly details: StaffDetails) {
    this.salary = details.salary;
  }

  getId(): string {
    return this.details.id;
  }

  getType(): "regular" | "contractor" {
    return this.details.type;
  }

  getSalary(): number {
    return this.salary;
  }

  setSalary(salary: number): void {
    this.salary = salary;
  }

  getBonus(): number {
    return this.bonus;
  }

  setBonus(bonus: number): void {
    this.bonus = bonus;
  }

  /** Regular employees only. */
  getGradeMaximum(): number {
    return this.details.gradeMaximum ?? 0;
  }

  /** Regular employees only. */
  getYearsOfService(): number {
    return this.details.yearsOfService ?? 0;
  }

  /** Contractors only. */
  getEarlierSalaries(): number[] {
    return this.details.earlierSalaries ?? [];
  }

  /** Contractors only. */
  getLastYearsScore(): number {
    return this.details.lastYearsScore ?? 0;
  }
}
