import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Contractor, type ContractorFile, type Payroll } from "../src/index.js";

function aFile(details: Partial<ContractorFile> = {}): ContractorFile {
  return {
    id: Any.string(),
    salary: Any.integer({ min: 1_000, max: 90_000 }),
    earlierSalaries: [],
    lastYearsScore: Any.integer({ min: 101, max: 200 }),
    ...details,
  };
}

describe("Contractor", () => {
  it("should enter the salary on file and no bonus when nothing was evaluated (rule 2)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile();

    // WHEN
    new Contractor(file, payroll).save();

    // THEN
    expectConversation(payroll).toBe(() => {
      payroll.enter(file.id, { salary: file.salary, bonus: 0 });
    });
  });

  it("should leave the payroll alone until told to save (rule 2)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const contractor = new Contractor(aFile(), payroll);

    // WHEN
    contractor.evaluateRaise();
    contractor.evaluateBonus();

    // THEN
    expectConversation(payroll).toBeSilent();
  });

  it.each([
    { earlierSalaries: [], average: 110_000 },
    { earlierSalaries: [50_000], average: 80_000 },
    { earlierSalaries: [20_000, 50_000], average: 60_000 },
    { earlierSalaries: [4_000, 8_000, 20_000, 50_000], average: 60_000 },
  ])(
    "should get a twentieth of $average as a raise after earning $earlierSalaries (rule 5)",
    ({ earlierSalaries, average }) => {
      // GIVEN
      const payroll = mock<Payroll>("payroll");
      const file = aFile({ salary: 110_000, earlierSalaries });
      const contractor = new Contractor(file, payroll);

      // WHEN
      contractor.evaluateRaise();
      contractor.save();

      // THEN
      expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: file.salary + average / 20, bonus: 0 });
    },
  );

  it.each([
    { lastYearsScore: 100, bonus: 0 },
    { lastYearsScore: 101, bonus: 7_000 },
  ])("should get a bonus of $bonus for a score of $lastYearsScore (rule 6)", ({ lastYearsScore, bonus }) => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile({ salary: 70_000, lastYearsScore });
    const contractor = new Contractor(file, payroll);

    // WHEN
    contractor.evaluateBonus();
    contractor.save();

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: file.salary, bonus });
  });

  it("should count the raise towards the bonus (rule 7)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile({ salary: 40_000 });
    const contractor = new Contractor(file, payroll);

    // WHEN
    contractor.evaluateRaise();
    contractor.evaluateBonus();
    contractor.save();

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: 42_000, bonus: 4_200 });
  });

  it("should round the raise and the bonus down (rule 8)", () => {
    // GIVEN
    const payroll = mock<Payroll>("payroll");
    const file = aFile({ salary: 1_019 });
    const contractor = new Contractor(file, payroll);

    // WHEN
    contractor.evaluateRaise();
    contractor.evaluateBonus();
    contractor.save();

    // THEN
    expect(payroll.enter).toHaveBeenCalledWith(file.id, { salary: 1_069, bonus: 106 });
  });
});
