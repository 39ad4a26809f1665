import fc from "fast-check";

const plain = ["a", "b", "c", "Ann", "A"];
const keys = ["2", "1", "10", "0", "constructor", "toString", "__proto__", "length", "undefined", "null"];
const symbols = [
  "$&",
  "$$",
  "$1",
  "a&b",
  "a=b",
  "a,b",
  "a;b",
  "a:b",
  "a|b",
  "a.b",
  "a/b",
  "a\\b",
  "100%",
  "%20",
  "a+b",
];
const markup = ['"', "'", "<b>", "{0}", "{name}", "*", "(", "?", "#", "-"];
const foreign = ["é", "Żółć", "İ", "ß", "日本", "😀"];
const padded = ["a b", " a", "a ", "a  b"];
const blank = ["", " ", "\t", "\n", "a\nb", "a\r\nb"];
const fractions = [0.1, 0.2, 0.3, 0.5, 0.7, 1.005, 1.5, 2.5, 0.999, 1e-9];

const word = (): fc.Arbitrary<string> => fc.constantFrom(...plain, ...keys, ...symbols, ...markup, ...foreign);
const phrase = (): fc.Arbitrary<string> =>
  fc.oneof({ withCrossShrink: true }, { arbitrary: word(), weight: 8 }, fc.constantFrom(...padded, "x".repeat(300)));

/** Generators of the values that people forget. Each shrinks to a plain one. */
export interface Awkward {
  /** One of a few names, so that repeats are common. Some are traps as the keys of an object. */
  key(): fc.Arbitrary<string>;
  /** Never empty, and with no white space: keys, `$&`, `a&b`, quotes, letters outside ASCII. */
  word(): fc.Arbitrary<string>;
  /** A word, one with spaces in or around it, or a long one. Never blank, and on one line. */
  phrase(): fc.Arbitrary<string>;
  /** A phrase, or one that is empty, blank or has line breaks. */
  text(): fc.Arbitrary<string>;
  /** A whole number in the range, often at its ends, at zero, or at or beside one of the `limits`. */
  integer(min: number, max: number, ...limits: number[]): fc.Arbitrary<number>;
  /** The same, or one with a fraction that floats or rounding get wrong. */
  number(min: number, max: number, ...limits: number[]): fc.Arbitrary<number>;
  /** Something to throw: an `Error` of some kind, or a value that is none, falsy ones included. */
  thrown(): fc.Arbitrary<unknown>;
}

export const awkward: Awkward = {
  key: () => fc.constantFrom("a", "b", "A", "2", "1", "constructor", "__proto__"),
  word,
  phrase,
  text: () => fc.oneof({ withCrossShrink: true }, { arbitrary: phrase(), weight: 4 }, fc.constantFrom(...blank)),
  integer(min, max, ...limits) {
    const edges = [0, min, max, ...limits].flatMap((edge) => [edge, edge + 1, edge - 1]);
    const inRange = edges.filter((edge) => edge >= min && edge <= max);
    return fc.oneof({ withCrossShrink: true }, fc.integer({ min, max }), fc.constantFrom(...inRange));
  },
  number(min, max, ...limits) {
    const whole = awkward.integer(min, max, ...limits);
    const near = fc
      .tuple(whole, fc.constantFrom(...fractions), fc.boolean())
      .map(([base, fraction, below]) => Math.min(max, Math.max(min, below ? base - fraction : base + fraction)));
    return fc.oneof({ withCrossShrink: true }, whole, near);
  },
  thrown: () =>
    fc.constantFrom<unknown>(new Error("failed"), new TypeError("failed"), new Error(""), "failed", undefined, null, 0),
};
