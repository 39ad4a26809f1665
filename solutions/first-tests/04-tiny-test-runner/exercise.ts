import type { Exercise } from "@redbar/testkit/exercise";

const running = "const results = this.tests.map(resultOf);";
const stoppingAfter = (status: string) =>
  `const results: Result[] = []; for (const test of this.tests) { const result = resultOf(test); results.push(result); if (result.status === "${status}") break; }`;

export default {
  kind: "build",

  hints: [
    "If your runner lied, and called a broken test passed, which test of your spec would notice?",
    'To see that a test ran, and when, give it a body that leaves a trace: `() => ran.push("first")`. To see that the runner continues after a failure, put the failing test before another one.',
    "`add` keeps the name and the body in an array. `run` maps that array to results, with a `try` and `catch` around each body and `instanceof AssertionFailure` to tell failed from crashed. Beware: `[].every(…)` is `true`.",
  ],

  faults: [
    {
      story: "the assertion failed on equal values too",
      rule: 1,
      hint: "Is there a test in which the assertion holds?",
      edits: [{ find: "if (actual !== expected) throw", replace: "throw" }],
    },
    {
      story: 'the assertion treated 1 as equal to "1"',
      rule: 2,
      hint: "JavaScript has two kinds of equality. Would your examples tell them apart?",
      edits: [{ find: "actual !== expected", replace: "actual != expected" }],
    },
    {
      story: "the assertion treated an object as equal to its copy",
      rule: 2,
      hint: "For which values is looking alike not the same as `===`?",
      edits: [{ find: "actual !== expected", replace: "JSON.stringify(actual) !== JSON.stringify(expected)" }],
    },
    {
      story: "a failure had the actual and the expected value swapped",
      rule: 2,
      hint: "It checks that something is thrown. Does anything look inside?",
      edits: [
        {
          find: "new AssertionFailure({ actual, expected })",
          replace: "new AssertionFailure({ actual: expected, expected: actual })",
        },
      ],
    },
    {
      story: "a test also ran when it was added",
      rule: 3,
      hint: "The report can be right while a body runs at the wrong time. How would you see that?",
      edits: [
        {
          find: "this.tests.push({ name, body });",
          replace: "this.tests.push({ name, body }); resultOf({ name, body });",
        },
      ],
    },
    {
      story: "the tests ran last to first, though the report was in order",
      rule: 3,
      hint: "The report has an order. So does what really happened.",
      edits: [{ find: running, replace: "const results = this.tests.toReversed().map(resultOf).reverse();" }],
    },
    {
      story: "passed tests were left out of the report",
      rule: 4,
      hint: "What does the report say about a test that is fine?",
      edits: [
        {
          find: "return { results, green:",
          replace: 'return { results: results.filter(({ status }) => status !== "passed"), green:',
        },
      ],
    },
    {
      story: "a failure was counted as a pass",
      rule: 5,
      hint: "Has your runner ever been given a test whose assertion does not hold?",
      edits: [
        {
          find: "catch (error) {",
          replace: 'catch (error) { if (error instanceof AssertionFailure) return { name, status: "passed" };',
        },
      ],
    },
    {
      story: "a crash was reported as a failed assertion",
      rule: 6,
      hint: "Assertions are not all that throws.",
      edits: [{ find: "error instanceof AssertionFailure", replace: "error instanceof Error" }],
    },
    {
      story: "any error with an `actual` field was reported as a failed assertion",
      rule: 6,
      hint: "Other libraries have assertion errors too. Does a test throw one that only looks like yours?",
      edits: [{ find: "error instanceof AssertionFailure", replace: 'error instanceof Error && "actual" in error' }],
    },
    {
      story: "a test that threw a string crashed the runner",
      rule: 6,
      hint: "What does JavaScript let you throw?",
      edits: [{ find: "catch (error) {", replace: "catch (error) { if (!(error instanceof Error)) throw error;" }],
    },
    {
      story: "the runner stopped at the first failure",
      rule: 7,
      hint: "Is the failing test always the last one in your examples?",
      edits: [{ find: running, replace: stoppingAfter("failed") }],
    },
    {
      story: "the runner stopped at the first crash",
      rule: 7,
      hint: "A test can go wrong in two ways. What comes after each?",
      edits: [{ find: running, replace: stoppingAfter("crashed") }],
    },
    {
      story: "a run with a crash in it was green",
      rule: 8,
      hint: "Is no failure the same as all passed?",
      edits: [{ find: 'status === "passed"', replace: 'status !== "failed"' }],
    },
    {
      story: "a run of no tests was green",
      rule: 8,
      hint: "What would the report say if somebody deleted the whole suite?",
      edits: [{ find: "results.length > 0 &&", replace: "" }],
    },
    {
      story: "a second run repeated the first one's results without running anything",
      rule: 9,
      hint: "Can a test of yours end differently the second time?",
      edits: [
        { find: "Test[] = [];", replace: "Test[] = []; private results?: Result[];" },
        { find: running, replace: "const results = (this.results ??= this.tests.map(resultOf));" },
      ],
    },
    {
      story: "results piled up from one run to the next",
      rule: 9,
      hint: "How long is the second report?",
      edits: [
        { find: "Test[] = [];", replace: "Test[] = []; private results: Result[] = [];" },
        { find: running, replace: "const results = (this.results = [...this.results, ...this.tests.map(resultOf)]);" },
      ],
    },
  ],

  alternatives: [
    {
      name: "unique-names",
      differs: "refuses two tests with one name, and a test that returns a promise, and takes NaN to equal NaN",
      edits: [
        { find: "if (actual !== expected)", replace: "if (actual !== expected && !Object.is(actual, expected))" },
      ],
    },
  ],
} satisfies Exercise;
