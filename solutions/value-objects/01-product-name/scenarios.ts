import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

/** Each row holds names that are equal, or nearly so. */
const families = [
  ["Tea", "tea", "TEA", "Teas", "Te", "T ea", "Tea."],
  ["Żółty ser", "ŻÓŁTY SER", "Zolty ser", "Żółtyser", "ser Żółty", "Żółty-ser"],
  ["Чай", "ЧАЙ", "Чаи"],
  ["Café", "CAFÉ", "Cafe\u0301", "Ca\u00adfé"],
  ["Chocolate bar, dark", "chocolate bar, DARK", "Chocolate bar, milk", "Chocolate ba", "Chocolate bar"],
  ["2", "02", "²", "1", "10"],
  ["constructor", "CONSTRUCTOR", "__proto__", "toString"],
  ["$&", "a + b", "a (with b)", "a x2", "{0}"],
];
const gap = fc.constantFrom(" ", " ", " ", "  ", "\t", "\n", " \r\n ", "\u00a0", "\f", "\u3000");
const edge = fc.oneof({ withCrossShrink: true }, fc.constant(""), fc.constant(""), gap);
const spelled = (names: string[]): fc.Arbitrary<string> =>
  fc
    .tuple(fc.constantFrom(...names), gap, edge, edge)
    .map(([name, inside, start, end]) => start + name.replaceAll(" ", inside) + end);
const anyName = spelled(families.flat());
/** Names of one or two families, so that equal ones meet often. */
const relatives = fc.shuffledSubarray(families, { minLength: 1, maxLength: 2 }).map((some) => spelled(some.flat()));
const isUntidy = (text: string): boolean => /\s\s|[^\S ]/.test(text.trim());

export default [
  scenario({
    name: "a name is blank",
    input: fc.array(gap, { maxLength: 2 }).map((gaps) => gaps.join("")),
    runs: 15,
    play({ ProductName }: Code, blank, world) {
      const { error } = outcomeOf(() => ProductName.of(blank));
      world.check(1, "it throws a RangeError", error instanceof RangeError);
      world.compare(1, "the error's message", error instanceof Error && error.message);
    },
  }),

  scenario({
    name: "names that are alike are shown and compared",
    input: relatives.chain((name) => fc.array(name, { minLength: 1, maxLength: 5 })),
    examples: families,
    runs: 50,
    play({ ProductName }: Code, texts, world) {
      const names = texts.map((text) => ProductName.of(text));
      for (const [index, name] of names.entries()) {
        world.compare(isUntidy(texts[index]) ? 10 : 2, "its text", name.toString());
        for (const [otherIndex, other] of names.entries()) {
          const pair = `${JSON.stringify(texts[index])} and ${JSON.stringify(texts[otherIndex])}`;
          const [areEqual, haveOneKey] = world.quietly(() => [name.equals(other), name.key() === other.key()]);
          world.compare(
            isUntidy(texts[index]) || isUntidy(texts[otherIndex]) ? 10 : 3,
            `whether ${pair} are equal`,
            areEqual,
          );
          world.compare(4, `whether ${pair} have the same key`, haveOneKey);
        }
      }
    },
  }),

  scenario({
    name: "names are combined, bundled and put on labels",
    input: fc.record({
      first: anyName,
      second: anyName,
      more: fc.array(anyName, { maxLength: 3 }),
      spare: awkward.integer(-20, 20),
    }),
    runs: 35,
    play({ ProductName }: Code, texts, world) {
      const [first, second, ...more] = [texts.first, texts.second, ...texts.more].map((text) => ProductName.of(text));
      const combined = ProductName.combinedOf(first, second, ...more);
      const made = [combined, first.bundleWith(second), ProductName.combinedOf(first, first, combined)];
      for (const name of [...made, made[1].bundleWith(combined), first, second]) {
        const text = name.toString();
        world.compare(5, "its text", text);
        const twin = world.quietly(() => ProductName.of(text.toUpperCase()));
        world.check(
          5,
          "it equals, and has the key of, a name of the same text",
          world.quietly(() => name.equals(twin) && name.key() === twin.key()),
        );
        world.compare(6, "the label", name.label(Math.max(1, text.length + texts.spare)));
      }
    },
  }),

  scenario({
    name: "a name is put on labels of every width",
    input: fc.constantFrom("Tea", "Żółty ser, 1 kg"),
    examples: ["Żółty ser, 1 kg"],
    runs: 2,
    play({ ProductName }: Code, text, world) {
      const name = ProductName.of(text);
      for (let width = 1; width <= text.length + 2; width++) world.compare(6, "the label", name.label(width));
    },
  }),

  scenario({
    name: "two price lists and two baskets are used side by side",
    input: relatives.chain((text) =>
      fc.array(
        fc.record({
          action: fc.constantFrom("add", "add", "add", "remove", "setPrice", "setPrice", "add eleven"),
          text,
          cents: awkward.integer(0, 1e9),
          shop: fc.constantFrom(0, 0, 0, 0, 1),
        }),
        { minLength: 1, maxLength: 14, size: "max" },
      ),
    ),
    runs: 50,
    play({ Basket, PriceList, ProductName }: Code, steps, world) {
      const shops = [0, 1].map(() => ({ basket: new Basket(), prices: new PriceList() }));
      for (const { action, text, cents, shop } of steps) {
        const { basket, prices } = shops[shop];
        const name = ProductName.of(text);
        if (action === "setPrice") {
          world.compare(7, "the price", prices.priceOf(name));
          prices.setPrice(name, cents);
          world.compare(7, "the price", prices.priceOf(ProductName.of(text.toUpperCase())));
          continue;
        }
        if (action === "remove") basket.remove(name);
        else for (let count = action === "add" ? 1 : 11; count > 0; count--) basket.add(name);
        world.compare(action === "remove" ? 9 : 8, "the receipt", basket.receipt());
      }
      for (const { text, shop } of steps)
        world.compare(7, "the price", shops[shop].prices.priceOf(ProductName.of(text)));
    },
  }),
];
