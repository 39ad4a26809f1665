import { Any, expectValueLaws } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type Currency, CurrencyMismatch, InvalidAmount, Money } from "../src/index.js";

// More than 2^53 cents, where a number starts to skip.
const HUGE = "90071992547409931";

describe("Writing money", () => {
  it.each(["", "-", "1.", ".5", "+1", "--1", " 1", "1 ", "1,50", "1e3", "0x10", "1.2.3", "1.x"])(
    "should refuse %j (rule 1)",
    (text) => {
      expect(() => Money.of(text, "EUR")).toThrow(InvalidAmount);
    },
  );

  it.each<[string, Currency]>([
    ["1.234", "EUR"],
    ["1.0", "JPY"],
    ["1.2340", "KWD"],
  ])("should refuse %s as too fine for %s (rule 2)", (text, currency) => {
    expect(() => Money.of(text, currency)).toThrow(InvalidAmount);
  });

  it.each<[string, Currency, string]>([
    ["12.34", "EUR", "12.34 EUR"],
    ["12.3", "USD", "12.30 USD"],
    ["012", "EUR", "12.00 EUR"],
    ["500", "JPY", "500 JPY"],
    ["-0.005", "KWD", "-0.005 KWD"],
    ["-0", "EUR", "0.00 EUR"],
  ])("should show %s %s as %s (rule 3)", (text, currency, shown) => {
    expect(Money.of(text, currency).toString()).toBe(shown);
  });
});

describe("Calculating with money", () => {
  it("should add and subtract exactly, however large the amounts (rule 4)", () => {
    // GIVEN
    const [large, small] = [euros(`${HUGE}.20`), euros("0.11")];

    // WHEN
    const results = [large.plus(small), small.minus(large)];

    // THEN
    expect(results.map(String)).toEqual([`${HUGE}.31 EUR`, `-${HUGE}.09 EUR`]);
  });

  it("should leave its operands as they were (rule 4)", () => {
    // GIVEN
    const [one, another] = [anyEuros(), anyEuros()];
    const before = [one, another].map(String);

    // WHEN
    one.plus(another);
    one.minus(another);

    // THEN
    expect([one, another].map(String)).toEqual(before);
  });

  it.each(["1", "0"])("should not mix euros with %s of another currency (rule 5)", (amount) => {
    // GIVEN
    const dollars = Money.of(amount, "USD");

    // THEN
    expect(() => anyEuros().plus(dollars)).toThrow(CurrencyMismatch);
    expect(() => dollars.minus(anyEuros())).toThrow(CurrencyMismatch);
  });

  it.each([
    [3, "270215977642229793.30 EUR"],
    [0, "0.00 EUR"],
    [-1, `-${HUGE}.10 EUR`],
  ])("should multiply exactly by %i (rule 6)", (factor, product) => {
    expect(euros(`${HUGE}.10`).times(factor).toString()).toBe(product);
  });

  it.each([1.5, NaN, Infinity])("should refuse to multiply by %d (rule 6)", (factor) => {
    expect(() => anyEuros().times(factor)).toThrow(RangeError);
  });

  it("should be equal by currency and worth (rule 7)", () => {
    expectValueLaws({
      equal: [euros("1.5"), euros("01.50"), euros("0.75").times(2)],
      different: [euros("1.51"), euros("-1.5"), Money.of("1.5", "USD"), Money.of("150", "JPY")],
    });
  });
});

describe("Money.none", () => {
  it.each<Currency>(["EUR", "JPY"])("should be neutral with %s (rule 8)", (currency) => {
    // GIVEN
    const amount = Any.integer();
    const money = Money.of(String(amount), currency);

    // WHEN
    const results = [Money.none.plus(money), money.plus(Money.none), money.minus(Money.none)];

    // THEN
    expect(results.map(String)).toEqual([money, money, money].map(String));
  });

  it("should negate what is subtracted from it (rule 8)", () => {
    // GIVEN
    const amount = Any.integer();

    // WHEN
    const difference = Money.none.minus(Money.of(String(amount), "JPY"));

    // THEN
    expect(difference.toString()).toBe(`-${amount} JPY`);
  });

  it("should stay none by itself, and differ from the zero of each currency (rules 8, 9)", () => {
    expectValueLaws({
      equal: [Money.none, Money.none.plus(Money.none), Money.none.minus(Money.none), Money.none.times(Any.integer())],
      different: [euros("0"), Money.of("0", "USD"), euros("1").minus(euros("1"))],
    });
  });

  it("should be shown without a currency (rule 9)", () => {
    expect(Money.none.toString()).toBe("0");
  });
});

function euros(amount: string) {
  return Money.of(amount, "EUR");
}

function anyEuros() {
  return euros(String(Any.integer()));
}
