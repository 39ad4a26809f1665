import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Payroll, RegularEmployee, type RegularFile } from "../src/index.js";

function aFile(details: Partial<RegularFile> = {}): RegularFile {
  return {
    id: Any.string(),
    salary: Any.integer({ min: 1_000, max: 90_000 }),
    gradeMaximum: Any.integer({ min: 100_000, max: 200_000 }),
    yearsOfService: Any.integer({ min: 1, max: 40 }),
    ...details,
  };
}

describe("RegularEmployee", () => {
  it("should enter the salary on file and no bonus when nothing was evaluated (rule 2)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile();

    // WHEN
    new RegularEmployee(file, payroll).save();

    // THEN
    expectConversation(payroll).toBe(() => {
      payroll.enter(file.id, { salary: file.salary, bonus: 0 });
    });
  });

  it("should leave the payroll alone until told to save (rule 2)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const employee = new RegularEmployee(aFile({ yearsOfService: 5 }), payroll);

    // WHEN
    employee.evaluateRaise();
    employee.evaluateBonus();

    // THEN
    expectConversation(payroll).toBeSilent();
  });

  it.each([
    { salary: 50_000, gradeMaximum: 50_001, after: 55_000 },
    { salary: 50_000, gradeMaximum: 50_000, after: 50_000 },
    { salary: 50_000, gradeMaximum: 49_999, after: 50_000 },
  ])(
    "should go from $salary to $after when the grade's maximum is $gradeMaximum (rule 3)",
    ({ salary, gradeMaximum, after }) => {
      // GIVEN
      const payroll = mock<Payroll>("payroll");
      const file = aFile({ salary, gradeMaximum });
      const employee = new RegularEmployee(file, payroll);

      // WHEN
      employee.evaluateRaise();
      employee.save();

      // THEN
      expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: after, bonus: 0 });
    },
  );

  it.each([
    { yearsOfService: 4, salaries: 0 },
    { yearsOfService: 5, salaries: 2 },
    { yearsOfService: 6, salaries: 0 },
    { yearsOfService: 10, salaries: 0 },
  ])(
    "should get a bonus of $salaries salaries after $yearsOfService years (rule 4)",
    ({ yearsOfService, salaries }) => {
      // GIVEN
      const payroll = mock<Payroll>("payroll");
      const file = aFile({ yearsOfService });
      const employee = new RegularEmployee(file, payroll);

      // WHEN
      employee.evaluateBonus();
      employee.save();

      // THEN
      expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: file.salary, bonus: salaries * file.salary });
    },
  );

  it("should count the raise towards the bonus (rule 7)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile({ salary: 50_000, yearsOfService: 5 });
    const employee = new RegularEmployee(file, payroll);

    // WHEN
    employee.evaluateRaise();
    employee.evaluateBonus();
    employee.save();

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: 55_000, bonus: 110_000 });
  });

  it("should round the raise down (rule 8)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile({ salary: 1_009 });
    const employee = new RegularEmployee(file, payroll);

    // WHEN
    employee.evaluateRaise();
    employee.save();

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: 1_109, bonus: 0 });
  });
});
