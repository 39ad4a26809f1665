import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import { AssertionFailure } from "./src/given/assertion-failure.js";

type Code = typeof import("./src/index.js");

/** Two values that are equal in one sense or another. */
const lookAlikes: (() => [unknown, unknown])[] = [
  () => [1, "1"],
  () => [0, -0],
  () => [0, false],
  () => ["", 0],
  () => [null, undefined],
  () => [NaN, 0],
  () => [1, 1n],
  () => [0.1 + 0.2, 0.3],
  () => [Infinity, -Infinity],
  () => ["a", "A"],
  () => ["a", "a "],
  () => [{ a: 1 }, { a: 1 }],
  () => [[], []],
  () => [new Date(0), new Date(0)],
  () => [Symbol("a"), Symbol("a")],
];

class Timeout extends AssertionFailure {}

/** The ways in which a test can end, and the rule for each. */
const endings: { rule: number; returns?: unknown; throws?: unknown }[] = [
  { rule: 4 },
  { rule: 4, returns: false },
  { rule: 4, returns: new AssertionFailure({ actual: 1, expected: 2 }) },
  { rule: 5, throws: new AssertionFailure({ actual: 1, expected: 2 }) },
  { rule: 5, throws: new AssertionFailure({ actual: undefined, expected: 0 }) },
  { rule: 5, throws: new Timeout({ actual: 1, expected: 2 }) },
  { rule: 6, throws: new Error("Expected 2 but got 1") },
  { rule: 6, throws: Object.assign(new Error("from node:assert"), { name: "AssertionError", actual: 1, expected: 2 }) },
  { rule: 6, throws: Object.assign(new Error("another class of that name"), { name: "AssertionFailure" }) },
  { rule: 6, throws: new Error("wraps a failure", { cause: new AssertionFailure({ actual: 1, expected: 2 }) }) },
  { rule: 6, throws: { actual: 1, expected: 2 } },
  ...[new RangeError("too deep"), "failed", undefined, null, 0].map((throws) => ({ rule: 6, throws })),
];
const ending = fc.oneof({ withCrossShrink: true }, fc.constant(0), fc.nat(endings.length - 1));

/** A test is added before one of two runs, and may end differently in each. */
const test = fc.record({
  name: fc.oneof(awkward.key(), awkward.text()),
  addedBefore: fc.constantFrom(0, 0, 0, 1),
  ends: fc.tuple(ending, ending),
});

const testsThatRun = (runCount: number) =>
  scenario({
    name: `tests with awkward names end in every way, in ${runCount === 1 ? "one run" : "two runs"}`,
    input: fc.uniqueArray(test, { selector: ({ name }) => name, maxLength: 6 }),
    runs: 80,
    play({ TestRunner }: Code, tests, world) {
      const runner = new TestRunner();
      const added: typeof tests = [];
      const ran: string[] = [];
      let run = 0;
      const add = (test: (typeof tests)[number]): void => {
        const body = (): unknown => {
          ran.push(test.name);
          const ending = endings[test.ends[run]];
          if ("throws" in ending) throw ending.throws;
          return ending.returns;
        };
        runner.add(test.name, world.role("body", body));
        added.push(test);
      };

      const reports = [];
      for (; run < runCount; run++) {
        tests.filter(({ addedBefore }) => addedBefore === run).forEach(add);
        world.compare(3, "the tests that ran when they were added", ran.splice(0));
        const ends = added.map((test) => endings[test.ends[run]]);
        const inThisRun = (rule: number): number => (run === 0 ? rule : 9);

        const report = runner.run();
        const goesOnAfterThrow = ends.slice(0, -1).some((ending) => "throws" in ending);
        world.compare(inThisRun(goesOnAfterThrow ? 7 : 3), "the tests that ran", ran.splice(0));
        const names = report.results.map(({ name }) => name);
        world.compare(inThisRun(4), "the names in the report", names);
        for (const [index, { rule, throws }] of ends.entries()) {
          const { error, ...result } = { error: undefined, ...report.results[index] };
          world.compare(inThisRun(rule), `result ${index + 1}, without its error`, result);
          world.check(inThisRun(rule), `the error in result ${index + 1} is what its test threw`, error === throws);
        }
        world.compare(inThisRun(8), "green", report.green);
        reports.push(report);
      }
      world.compare(9, "the first report, at the end", reports[0].results);
    },
  });

export default [
  scenario({
    name: "values that look alike are compared",
    input: fc.shuffledSubarray([...lookAlikes.keys()], { minLength: 1 }),
    runs: 15,
    play({ assertEqual }: Code, pairs, world) {
      for (const values of pairs.map((pair) => lookAlikes[pair]()))
        for (const [actual, expected] of values.flatMap((one) => values.map((other) => [one, other]))) {
          if (Number.isNaN(actual) && Number.isNaN(expected)) continue;
          const { state, error } = outcomeOf(() => assertEqual(actual, expected));
          world.compare(actual === expected ? 1 : 2, "whether assertEqual returned or threw", state);
          if (actual === expected) continue;
          world.check(
            2,
            "it throws an AssertionFailure that holds the very values it was given",
            error instanceof AssertionFailure && Object.is(error.actual, actual) && Object.is(error.expected, expected),
          );
        }
    },
  }),

  // A bug that one run shows is not about rule 9, so single runs come first.
  testsThatRun(1),
  testsThatRun(2),

  scenario({
    name: "many tests share one body",
    input: fc.record({ count: awkward.integer(1, 150), fails: fc.boolean() }),
    runs: 8,
    play({ TestRunner }: Code, { count, fails }, world) {
      const runner = new TestRunner();
      let runs = 0;
      const body = (): void => {
        runs++;
        if (fails) throw new AssertionFailure({ actual: 1, expected: 2 });
      };
      for (let number = 1; number <= count; number++) runner.add(`test ${number}`, body);

      const { results } = runner.run();
      world.compare(fails ? 7 : 3, "how often the body ran", runs);
      world.compare(
        4,
        "the names in the report",
        results.map(({ name }) => name),
      );
    },
  }),
];
