import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import type { Payroll } from "../../src/index.js";
import { StaffMember } from "../../src/old/staff-member.js";
import { YearlyPlan } from "../../src/old/yearly-plan.js";

describe("YearlyPlan", () => {
  it("should give a regular employee a raise, and a bonus in their fifth year", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const id = Any.string();
    const member = new StaffMember({ id, type: "regular", salary: 50_000, gradeMaximum: 60_000, yearsOfService: 5 });

    // WHEN
    new YearlyPlan(payroll).applyTo([member]);

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(id, { salary: 55_000, bonus: 110_000 });
  });

  it("should give a contractor a raise, and a bonus for a high score", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const id = Any.string();
    const member = new StaffMember({
      id,
      type: "contractor",
      salary: 50_000,
      earlierSalaries: [30_000],
      lastYearsScore: 120,
    });

    // WHEN
    new YearlyPlan(payroll).applyTo([member]);

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(id, { salary: 52_000, bonus: 5_200 });
  });
});
