import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";

type Code = typeof import("./src/index.js");

/** Each row holds ids that are equal, or nearly so. */
const families = [
  ["IC 35", "ic 35", "Ic 35", "IC 351", "IC 3", "IC35", "IC  35", "IC\t35", "IC-35", "IC 035"],
  ["Łoś 1", "ŁOŚ 1", "łoś 1", "Łos 1", "Los 1", "Чай", "ЧАЙ"],
  ["É 1", "é 1", "E\u0301 1", "E 1"],
  ["IC 2", "ic 2", "IC ²", "IC ２", "IC\u00a02", "I\u00adC 2"],
  ["0", "00", "7", "07", "7.0", "Aa", "BB"],
  ["null", "NULL", "undefined", "constructor", "__proto__", '"$&\\'],
  ["x".repeat(300), "X".repeat(300), "x".repeat(301)],
];
const gap = fc.constantFrom("", "", "", " ", "\t", "\r\n", "\u00a0", "\u3000");
const spelled = (ids: string[]): fc.Arbitrary<string> =>
  fc.tuple(gap, fc.constantFrom(...ids), gap).map((parts) => parts.join(""));

export default [
  scenario({
    name: "an id is missing or blank",
    input: fc.oneof(
      fc.constantFrom(null, undefined, ""),
      fc.array(gap, { maxLength: 3 }).map((gaps) => gaps.join("")),
    ),
    runs: 30,
    play({ TrainId }: Code, text, world) {
      const [rule, kind] = typeof text === "string" ? [2, RangeError] : [1, TypeError];
      const { error } = outcomeOf(() => TrainId.parse(text));
      world.check(rule, `it throws a ${kind.name}`, error instanceof kind);
      world.compare(rule, "the error's message", error instanceof Error && error.message);
    },
  }),

  scenario({
    name: "ids that are alike are shown and compared",
    input: fc.constantFrom(...families).chain((ids) => fc.array(spelled(ids), { minLength: 1, maxLength: 6 })),
    examples: families,
    runs: 50,
    play({ TrainId }: Code, texts, world) {
      const ids = texts.map((text) => TrainId.parse(text));
      for (const [index, id] of ids.entries()) {
        world.compare(3, "its text", id.toString());
        world.compare(
          7,
          "a list that holds it, as JSON",
          world.quietly(() => JSON.stringify([id])),
        );
        for (const [otherIndex, other] of ids.entries()) {
          const pair = `${JSON.stringify(texts[index])} and ${JSON.stringify(texts[otherIndex])}`;
          world.compare(
            4,
            `whether ${pair} are equal`,
            world.quietly(() => id.equals(other)),
          );
          world.compare(
            6,
            `whether ${pair} have the same key`,
            world.quietly(() => id.key() === other.key()),
          );
        }
      }
    },
  }),

  scenario({
    name: "an id is compared with things that are not ids",
    input: awkward.word(),
    examples: ["IC 35", "7", "null", "undefined"],
    runs: 4,
    play({ TrainId }: Code, text, world) {
      const id = TrainId.parse(text);
      const key = world.quietly(() => id.key());
      const others: Record<string, unknown> = {
        "its own text": text,
        "its own key": key,
        null: null,
        undefined: undefined,
        "a number": 7,
        "a symbol": Symbol(text),
        "a list of its text": [text],
        "an object with no prototype": Object.create(null),
        "an object with the same fields": { ...id },
        "an object with the same methods": {
          key: () => key,
          toString: () => text,
          toJSON: () => text,
          equals: () => true,
        },
      };
      for (const [what, other] of Object.entries(others))
        world.compare(
          5,
          `equals, given ${what}`,
          world.quietly(() => outcomeOf(() => id.equals(other))),
        );
    },
  }),
];
