import { Any, expectConversation, mock, throwing, thrownBy } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Bank, Freelancer, type TaxExpert } from "../src/index.js";

const anAmount = () => Any.integer({ min: 1, max: 100_000 });

describe("Freelancer", () => {
  it("should hand the expert the year's totals and their bank (rule 1)", () => {
    // GIVEN
    const bank = mock<Bank>("bank");
    const expert = mock<TaxExpert>("expert");
    const freelancer = new Freelancer(bank);
    const [fee, royalty, laptop, travel] = [anAmount(), anAmount(), anAmount(), anAmount()];
    freelancer.earn(fee);
    freelancer.spend(laptop);
    freelancer.earn(royalty);
    freelancer.spend(travel);

    // WHEN
    freelancer.closeYearWith(expert);

    // THEN
    expectConversation(expert, bank).toBe(() => {
      expert.settleTax({ income: fee + royalty, costs: laptop + travel }, bank);
    });
  });

  it("should start the next year from zero (rule 2)", () => {
    // GIVEN
    const bank = Any.role<Bank>();
    const expert = mock<TaxExpert>("expert");
    const freelancer = new Freelancer(bank);
    freelancer.earn(anAmount());
    freelancer.spend(anAmount());
    freelancer.closeYearWith(Any.role<TaxExpert>());

    // WHEN
    freelancer.closeYearWith(expert);

    // THEN
    expect(expert.settleTax).toHaveBeenCalledWith({ income: 0, costs: 0 }, bank);
  });

  it("should rethrow and keep the year open when the expert fails (rule 3)", () => {
    // GIVEN
    const bank = Any.role<Bank>();
    const [failing, next] = [mock<TaxExpert>("failing"), mock<TaxExpert>("next")];
    const failure = Any.error();
    failing.settleTax.mockImplementation(throwing(failure));
    const freelancer = new Freelancer(bank);
    const [income, costs] = [anAmount(), anAmount()];
    freelancer.earn(income);
    freelancer.spend(costs);

    // WHEN
    const thrown = thrownBy(() => freelancer.closeYearWith(failing));
    freelancer.closeYearWith(next);

    // THEN
    expect(thrown).toBe(failure);
    expect(next.settleTax).toHaveBeenCalledWith({ income, costs }, bank);
  });
});
