import { formatDecimal, parseDecimal } from "./decimal.js";
import { type Currency, DECIMAL_PLACES } from "./given/currencies.js";
import { CurrencyMismatch, InvalidAmount } from "./given/errors.js";

export class Money {
  /** Nothing, in no currency: where a sum starts. */
  static readonly none: Money = new Money(0n, undefined);

  private constructor(
    /** Cents, yen or fils: the currency's smallest unit. */
    private readonly units: bigint,
    private readonly currency: Currency | undefined,
  ) {}

  static of(amount: string, currency: Currency): Money {
    const units = parseDecimal(amount, DECIMAL_PLACES[currency]);
    if (units === undefined) throw new InvalidAmount(amount, currency);
    return new Money(units, currency);
  }

  plus(other: Money): Money {
    return new Money(this.units + other.units, this.currencySharedWith(other));
  }

  minus(other: Money): Money {
    return this.plus(other.times(-1));
  }

  times(factor: number): Money {
    // BigInt refuses a number that is not whole, with a RangeError.
    return new Money(this.units * BigInt(factor), this.currency);
  }

  equals(other: Money): boolean {
    return this.units === other.units && this.currency === other.currency;
  }

  toString(): string {
    return this.currency ? `${formatDecimal(this.units, DECIMAL_PLACES[this.currency])} ${this.currency}` : "0";
  }

  private currencySharedWith(other: Money): Currency | undefined {
    const currencies = new Set([this.currency, other.currency].filter((currency) => currency !== undefined));
    if (currencies.size > 1) throw new CurrencyMismatch([...currencies]);
    return this.currency ?? other.currency;
  }
}
