import { type Currency, DECIMAL_PLACES } from "./given/currencies.js";
import { CurrencyMismatch, InvalidAmount } from "./given/errors.js";

export class Money {
  static readonly none: Money = new Money(0n, "EUR");
  readonly #thousandths: bigint;
  readonly #code: Currency;

  private constructor(thousandths: bigint, code: Currency) {
    this.#thousandths = thousandths;
    this.#code = code;
  }

  static of(amount: string, currency: Currency): Money {
    const [, whole, fraction = ""] = /^(-?[0-9]+)(?:\.([0-9]+))?$/.exec(amount) ?? [];
    if (!whole || fraction.length > DECIMAL_PLACES[currency]) throw new InvalidAmount(amount.trim(), currency);
    return new Money(BigInt(whole + fraction.padEnd(3, "0")), currency);
  }

  plus(other: Money): Money {
    if (this === Money.none) return other;
    if (other === Money.none) return this;
    if (this.#code !== other.#code) throw new CurrencyMismatch([other.#code, this.#code]);
    return new Money(this.#thousandths + other.#thousandths, this.#code);
  }

  minus(other: Money): Money {
    return this.plus(other.times(-1));
  }

  times(factor: number): Money {
    if (this === Money.none || factor === 1) return this;
    if (!Number.isSafeInteger(factor)) throw new RangeError(`Money cannot be multiplied by ${factor}.`);
    return new Money(this.#thousandths * BigInt(factor), this.#code);
  }

  equals(other: Money): boolean {
    return this.toString() === other.toString();
  }

  toString(): string {
    if (this === Money.none) return "0";
    const [sign, size] = this.#thousandths < 0n ? ["-", -this.#thousandths] : ["", this.#thousandths];
    const fraction = String(1000n + (size % 1000n)).slice(1, 1 + DECIMAL_PLACES[this.#code]);
    return `${sign}${size / 1000n}${fraction && `.${fraction}`} ${this.#code}`;
  }
}
