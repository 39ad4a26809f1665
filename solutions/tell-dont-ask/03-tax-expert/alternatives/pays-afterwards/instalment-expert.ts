import type { Bank } from "./bank.js";
import type { TaxDocuments, TaxExpert } from "./tax-expert.js";

export class InstalmentExpert implements TaxExpert {
  readonly #colleague: TaxExpert;
  readonly #parts: number;

  constructor(expert: TaxExpert, count: number) {
    if (count < 1) throw new RangeError("There must be at least one instalment");
    this.#colleague = expert;
    this.#parts = count;
  }

  settleTax(documents: TaxDocuments, bank: Bank): void {
    const orders: [amount: number, due: number][] = [];
    this.#colleague.settleTax({ ...documents }, { payTax: (amount, due) => void orders.push([amount, due]) });

    for (const [amount, due] of orders) {
      const later = Array<number>(this.#parts - 1).fill(Math.floor(amount / this.#parts));
      const first = later.reduce((left, part) => left - part, amount);
      [first, ...later].filter((part) => part > 0).forEach((part, index) => bank.payTax(part, due + index));
    }
  }
}
