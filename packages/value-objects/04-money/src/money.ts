import type { Currency } from "./given/currencies.js";

export class Money {
  static readonly none: Money = new Money();

  private constructor() {}

  static of(_amount: string, _currency: Currency): Money {
    throw new Error("Not implemented yet");
  }

  plus(_other: Money): Money {
    throw new Error("Not implemented yet");
  }

  minus(_other: Money): Money {
    throw new Error("Not implemented yet");
  }

  times(_factor: number): Money {
    throw new Error("Not implemented yet");
  }

  equals(_other: Money): boolean {
    throw new Error("Not implemented yet");
  }

  toString(): string {
    throw new Error("Not implemented yet");
  }
}
