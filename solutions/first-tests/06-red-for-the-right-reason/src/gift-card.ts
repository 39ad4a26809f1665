import type { Bank } from "./bank.js";
import { bonusFor } from "./bonus.js";
import { NotEnoughMoney } from "./not-enough-money.js";

export class GiftCard {
  private cents = 0;
  private readonly paid: number[] = [];

  constructor(private readonly bank: Bank) {}

  balance(): number {
    return this.cents;
  }

  payments(): readonly number[] {
    return this.paid;
  }

  topUp(cents: number): void {
    if (cents <= 0) throw new RangeError("A top-up must be more than 0");
    this.cents += cents + bonusFor(cents);
  }

  async pay(cents: number): Promise<void> {
    if (cents > this.cents) throw new NotEnoughMoney();
    await this.bank.transfer(cents);
    this.cents -= cents;
    this.paid.push(cents);
  }
}
