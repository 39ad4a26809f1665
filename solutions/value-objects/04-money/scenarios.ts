import { fc, type Outcome, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import { type Currency, DECIMAL_PLACES } from "./src/given/currencies.js";
import { CurrencyMismatch, InvalidAmount } from "./src/given/errors.js";
import type { Money } from "./src/index.js";

type Code = typeof import("./src/index.js");

const currency = fc.constantFrom<Currency>("EUR", "USD", "JPY", "KWD");
const sign = fc.constantFrom("", "", "-");
const whole = fc.constantFrom("1", "0", "0", "00", "007", "10", "100", "1234", "9007199254740993", "9".repeat(40));
const fraction = fc.constantFrom("", "0", "5", "00", "05", "29", "99", "000", "005", "100", "999", "0000", "0001");
const decimal = (minus: string, digits: string, places: string): string => minus + digits + (places && `.${places}`);
const malformed = [
  ...[
    "",
    " ",
    "-",
    ".",
    "1.",
    "-1.",
    ".5",
    "-.5",
    "+1",
    "--1",
    "1-",
    "1.-5",
    "- 1",
    "−1",
    "1..5",
    "1.2.3",
    "1.x",
    "1x5",
  ],
  ...[
    " 1",
    "1 ",
    "1\n",
    "\n1",
    "1\n2",
    "1,50",
    "1,000",
    "1_000",
    "1 000",
    "1e3",
    "0x10",
    "0b1",
    "1n",
    "NaN",
    "Infinity",
  ],
  ...["٣", "１", "1 EUR", "$1"],
];
const wholeFactors = [2, 0, -0, 1, -1, -3, 10, 2 ** 31, 2 ** 32 + 1, Number.MAX_SAFE_INTEGER];
const otherFactors = [1.5, -0.5, 0.1, 1e-9, 2.000000001, NaN, Infinity, -Infinity];

/** The text of a result, or the kind of error. */
function told({ value, error }: Outcome<Money>): string {
  if (value) return value.toString();
  return `it throws ${[InvalidAmount, CurrencyMismatch, RangeError].find((kind) => error instanceof kind)?.name ?? "another error"}`;
}

export default [
  scenario({
    name: "texts that are no amounts are refused",
    input: fc.tuple(currency, fc.shuffledSubarray(malformed, { minLength: 1 })),
    examples: [
      ["EUR", malformed],
      ["JPY", malformed],
    ],
    runs: 4,
    play({ Money }: Code, [code, texts], world) {
      for (const text of texts) world.compare(1, "the result", told(outcomeOf(() => Money.of(text, code))));
    },
  }),

  scenario({
    name: "amounts are read and shown",
    input: fc.array(fc.tuple(sign, whole, fraction, currency), { minLength: 1, maxLength: 8 }),
    runs: 45,
    play({ Money }: Code, amounts, world) {
      for (const [minus, digits, places, code] of amounts) {
        const outcome = outcomeOf(() => Money.of(decimal(minus, digits, places), code));
        world.compare(places.length > DECIMAL_PLACES[code] ? 2 : 3, "the result", told(outcome));
      }
    },
  }),

  scenario({
    name: "amounts, none and earlier results are calculated with and compared",
    input: fc.record({
      home: currency,
      amounts: fc.array(fc.tuple(sign, whole, fraction, fc.option(currency, { freq: 2 })), {
        minLength: 1,
        maxLength: 3,
      }),
      steps: fc.array(
        fc.record({
          operation: fc.constantFrom("plus", "minus", "times"),
          left: fc.nat(9),
          right: fc.nat(9),
          factor: fc.constantFrom(...wholeFactors, ...otherFactors),
        }),
        { minLength: 1, maxLength: 8, size: "max" },
      ),
    }),
    runs: 150,
    play({ Money }: Code, { home, amounts, steps }, world) {
      const values = [Money.none];
      for (const [minus, digits, places, foreign] of amounts)
        for (const code of new Set([home, foreign ?? home]))
          values.push(Money.of(decimal(minus, digits, places.slice(0, DECIMAL_PLACES[code])), code));
      const textOf = (money: Money): string => world.quietly(() => money.toString());
      const nameOf = (money: Money): string => (textOf(money) === "0" ? "none" : textOf(money));
      const codeOf = (money: Money): string | undefined => textOf(money).split(" ")[1];

      for (const { operation, left, right, factor } of steps) {
        const [one, other] = [values[left % values.length], values[right % values.length]];
        const isProduct = operation === "times";
        if (isProduct && !codeOf(one) && !Number.isInteger(factor)) continue;
        const codes = (isProduct ? [one] : [one, other]).map(codeOf);
        const rule = codes.includes(undefined) ? 8 : isProduct ? 6 : codes[0] === codes[1] ? 4 : 5;
        const call = `${nameOf(one)} ${operation} ${isProduct ? factor : nameOf(other)}`;
        const outcome = world.quietly(() => outcomeOf(() => (isProduct ? one.times(factor) : one[operation](other))));
        world.note(call);
        world.compare(
          rule,
          call,
          world.quietly(() => told(outcome)),
        );
        world.compare(4, "the operands afterwards", [one, other].map(textOf));
        if (outcome.value) values.push(outcome.value);
      }

      world.compare(9, "the text of none", textOf(Money.none));
      const texts = values.map(textOf);
      for (const [index, one] of values.entries()) {
        const equals = world.quietly(() => texts.filter((_, other) => one.equals(values[other])));
        const meetsNone = texts[index] === "0" || equals.includes("0");
        world.compare(meetsNone ? 9 : 7, `the amounts above that ${texts[index]} equals`, equals);
      }
    },
  }),

  scenario({
    name: "fractions that are written in different ways are compared",
    input: fc.constantFrom<Currency>("EUR", "KWD"),
    examples: ["EUR", "KWD"],
    runs: 1,
    play({ Money }: Code, code, world) {
      const texts = ["1", "1.0", "1.00", "1.5", "1.50", "1.05", "15", "0.5", "-0.5", "-0.50", "0.00", "-0.0"];
      const values = texts.map((text) => Money.of(text, code));
      for (const [index, one] of values.entries()) {
        const equals = world.quietly(() => texts.filter((_, other) => one.equals(values[other])));
        world.compare(7, `the amounts that ${texts[index]} ${code} equals`, equals);
      }
    },
  }),

  scenario({
    name: "amounts that are alike are compared",
    input: fc.array(
      fc.tuple(
        fc.constantFrom("1", "01", "-1", "0", "-0", "100", "1000", "9007199254740992", "9007199254740993"),
        currency,
      ),
      { minLength: 2, maxLength: 10, size: "max" },
    ),
    runs: 15,
    play({ Money }: Code, amounts, world) {
      const values = amounts.map(([text, code]) => Money.of(text, code));
      for (const [index, one] of values.entries()) {
        const equals = world.quietly(() => amounts.filter((_, other) => one.equals(values[other])));
        world.compare(7, `the amounts that ${amounts[index].join(" ")} equals`, equals);
      }
    },
  }),
];
