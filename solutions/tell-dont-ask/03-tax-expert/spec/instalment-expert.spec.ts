import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Bank, InstalmentExpert, type TaxDocuments, type TaxExpert } from "../src/index.js";

const anyDocuments = (): TaxDocuments => ({ income: Any.integer(), costs: Any.integer() });

function anExpertWho(work: (bank: Bank) => void): TaxExpert {
  return { settleTax: (_documents, bank) => work(bank) };
}

describe("InstalmentExpert", () => {
  it("should have the other expert settle the same documents, once (rule 7)", () => {
    // GIVEN
    const settled: TaxDocuments[] = [];
    const expert: TaxExpert = { settleTax: (documents) => settled.push(documents) };
    const documents = anyDocuments();

    // WHEN
    new InstalmentExpert(expert, Any.integer({ min: 2, max: 12 })).settleTax(documents, Any.role<Bank>());

    // THEN
    expect(settled).toEqual([documents]);
  });

  it("should spread each payment over the months from when it was due (rule 7)", () => {
    // GIVEN
    const bank = mock<Bank>("bank");
    const expert = anExpertWho((account) => {
      account.payTax(600, 3);
      account.payTax(80, 7);
    });

    // WHEN
    new InstalmentExpert(expert, 2).settleTax(anyDocuments(), bank);

    // THEN
    expectConversation(bank).toBe(() => {
      bank.payTax(300, 3);
      bank.payTax(300, 4);
      bank.payTax(40, 7);
      bank.payTax(40, 8);
    });
  });

  it("should put the odd cents on the first instalment (rule 8)", () => {
    // GIVEN
    const bank = mock<Bank>("bank");
    const expert = anExpertWho((account) => account.payTax(302, 5));

    // WHEN
    new InstalmentExpert(expert, 3).settleTax(anyDocuments(), bank);

    // THEN
    expectConversation(bank).toBe(() => {
      bank.payTax(102, 5);
      bank.payTax(100, 6);
      bank.payTax(100, 7);
    });
  });

  it("should order no instalment of nothing (rule 8)", () => {
    // GIVEN
    const bank = mock<Bank>("bank");
    const due = Any.integer({ min: 5, max: 12 });
    const expert = anExpertWho((account) => account.payTax(1, due));

    // WHEN
    new InstalmentExpert(expert, 4).settleTax(anyDocuments(), bank);

    // THEN
    expectConversation(bank).toBe(() => {
      bank.payTax(1, due);
    });
  });
});
