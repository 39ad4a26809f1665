import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Bank, Landlord, type TaxExpert } from "../src/index.js";

describe("Landlord", () => {
  it("should hand the expert a year's rent and their bank (rule 4)", () => {
    // GIVEN
    const bank = mock<Bank>("bank");
    const expert = mock<TaxExpert>("expert");
    const rent = Any.integer({ min: 1, max: 100_000 });

    // WHEN
    new Landlord(rent, bank).closeYearWith(expert);

    // THEN
    expectConversation(expert, bank).toBe(() => {
      expert.settleTax({ income: 12 * rent, costs: 0 }, bank);
    });
  });

  it("should rethrow when the expert fails (rule 4)", () => {
    // GIVEN
    const expert = mock<TaxExpert>("expert");
    const failure = Any.error();
    expert.settleTax.mockImplementation(throwing(failure));
    const landlord = new Landlord(Any.integer(), Any.role<Bank>());

    // WHEN
    const thrown = thrownBy(() => landlord.closeYearWith(expert));

    // THEN
    expect(thrown).toBe(failure);
  });
});
