import { expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type Bank, FlatRateExpert } from "../src/index.js";

describe("FlatRateExpert", () => {
  it.each([
    { percent: 19, income: 50_000, costs: 20_000, tax: 5_700 },
    { percent: 10, income: 25, costs: 6, tax: 1 },
  ])("should pay $tax now at a rate of $percent on $income less $costs (rule 5)", ({ percent, income, costs, tax }) => {
    // GIVEN
    const bank = mock<Bank>("bank");

    // WHEN
    new FlatRateExpert(percent).settleTax({ income, costs }, bank);

    // THEN
    expectConversation(bank).toBe(() => {
      bank.payTax(tax, 0);
    });
  });

  it.each([
    { when: "the tax is less than a cent", income: 509, costs: 500 },
    { when: "there is a loss", income: 500, costs: 900 },
  ])("should pay nothing when $when (rule 6)", ({ income, costs }) => {
    // GIVEN
    const bank = mock<Bank>("bank");

    // WHEN
    new FlatRateExpert(10).settleTax({ income, costs }, bank);

    // THEN
    expectConversation(bank).toBeSilent();
  });
});
