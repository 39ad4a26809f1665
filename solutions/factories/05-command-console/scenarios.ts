import { awkward, fc, scenario, type World } from "@redbar/testkit/scenarios";
import { MemoryWarehouse } from "./src/given/vendor/warehouse.js";
import type * as Edge from "./src/index.js";

/** A line, with the rule that says what it does. */
type Line = [rule: number, text: string];

const item = fc.oneof(awkward.key(), fc.constantFrom("try", "add", "5", "a+b", "é"));
const amount = fc.oneof(fc.integer({ min: 1, max: 3 }), fc.constant(9999));
const badAmount = fc.constantFrom("0", "01", "-1", "+1", "1.5", "1e2", "0x1", "10000", "", "NaN");
const badForm = fc.constantFrom("", "count a ", "count  a", "count ", "add 1", "add 1 a b", "ADD 1 a", "constructor a");

const words = fc.oneof(
  item.map((name): Line => [1, `count ${name}`]),
  fc.tuple(amount, item).map((parts): Line => [2, `add ${parts.join(" ")}`]),
  fc.tuple(amount, item).map((parts): Line => [3, `take ${parts.join(" ")}`]),
  fc.tuple(fc.constantFrom("add", "take"), badAmount).map((parts): Line => [5, `${parts.join(" ")} a`]),
  badForm.map((text): Line => [6, text]),
);
const moreWords = fc.oneof(
  words,
  words.map(([, text]): Line => [8, `try ${text}`]),
  fc.tuple(amount, item).map((parts): Line => [7, `set ${parts.join(" ")}`]),
  item.map((name): Line => [7, `empty ${name}`]),
  fc.constantFrom<Line>([7, "empty 1 a"], [7, "set 0 a"], [8, "try empty a"], [8, "try"], [8, "try try add 1 a"]),
);
const codes = fc
  .tuple(
    fc.constantFrom("", "", "", "~", "~~"),
    fc.oneof(
      fc.constantFrom("?", "!", "+", "?1*", ""),
      fc
        .tuple(fc.constantFrom("+", "-", "="), fc.oneof(amount, amount, badAmount))
        .map((parts) => `${parts.join("")}*`),
    ),
    fc.oneof(item, fc.constantFrom("a b", " a", "~a", "?a", "a*b", "")),
  )
  .map((parts): Line => [10, parts.join("")]);

/** Each line goes to one of two terminals on one warehouse. The first speaks in words. */
function play({ connect }: typeof Edge, lines: [0 | 1, Line][], world: World, options = {}): void {
  const warehouse = new MemoryWarehouse({ a: 2 });
  world.note("the warehouse has 2 of the item a");
  const terminals = [connect({ warehouse }), connect({ warehouse, ...options })] as const;
  for (const [terminal, [rule, text]] of lines) {
    const answer = terminals[terminal].enter(text);
    const levels = Object.entries(warehouse.levels()).filter(([, level]) => level > 0);
    world.compare(rule, "the answer and the levels", [answer, levels.sort()]);
  }
}

const at = (line: fc.Arbitrary<Line>, ...terminals: (0 | 1)[]) => fc.tuple(fc.constantFrom(...terminals), line);
const several = <Each>(each: fc.Arbitrary<Each>) => fc.array(each, { minLength: 1, maxLength: 10 });

export default [
  scenario({
    name: "two terminals share a warehouse",
    input: several(at(words, 0, 1)),
    runs: 40,
    play: (edge: typeof Edge, lines, world) => play(edge, lines, world),
  }),
  scenario({
    name: "trials are mixed with real commands",
    stage: 2,
    input: several(at(moreWords, 0, 1)),
    runs: 30,
    play: (edge: typeof Edge, lines, world) => play(edge, lines, world),
  }),
  scenario({
    name: "a scanner works beside a keyboard",
    stage: 3,
    input: several(fc.oneof(at(moreWords, 0), at(codes, 1), at(codes, 1))),
    runs: 40,
    play: (edge: typeof Edge, lines, world) => play(edge, lines, world, { syntax: "codes" }),
  }),
];
