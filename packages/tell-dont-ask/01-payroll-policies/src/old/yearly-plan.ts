import type { Payroll } from "../payroll.js";
import { percentOf } from "../percent-of.js";
import { StaffMember } from "./staff-member.js";

export class YearlyPlan {
  constructor(private readonly payroll: Payroll) {}

  applyTo(members: readonly StaffMember[]): void {
    for (const member of members) {
      if (member.getType() === "regular") {
        if (member.getSalary() < member.getGradeMaximum()) {
          member.setSalary(member.getSalary() + percentOf(member.getSalary(), 10));
        }
      } else if (member.getType() === "contractor") {
        const salaries = [...member.getEarlierSalaries(), member.getSalary()].slice(-3);
        const average = salaries.reduce((sum, salary) => sum + salary) / salaries.length;
        member.setSalary(member.getSalary() + percentOf(average, 5));
      }

      if (member.getType() === "regular") {
        if (member.getYearsOfService() === 5) {
          member.setBonus(percentOf(member.getSalary(), 200));
        }
      } else if (member.getType() === "contractor") {
        if (member.getLastYearsScore() > 100) {
          member.setBonus(percentOf(member.getSalary(), 10));
        }
      }

      this.payroll.enter(member.getId(), { salary: member.getSalary(), bonus: member.getBonus() });
    }
  }
}
