import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Bank, Freelancer, type TaxExpert } from "../src/index.js";

describe("Freelancer", () => {
  it("should hand the expert their documents and their bank", () => {
    // GIVEN
    const bank = mock<Bank>("bank");
    const expert = mock<TaxExpert>("expert");
    const freelancer = new Freelancer(bank);
    const fee = Any.integer({ min: 1, max: 100_000 });
    freelancer.earn(fee);

    // WHEN
    freelancer.closeYearWith(expert);

    // THEN
    expect(expert.settleTax).toHaveBeenCalledWith({ income: fee, costs: 0 }, bank);
  });
});
