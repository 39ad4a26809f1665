import { describe, expect, it } from "vitest";
import { type BrokenVersion, holdTrial, type Run, type RunResult, testMutants } from "../../src/index.js";
import { tryMutants } from "../../src/project/try-mutants.js";
import { emptyResult } from "../../src/runner/run.js";

const [first, second] = ["a.spec.ts#0", "a.spec.ts#1"];
const version = { root: "/", files: {} };
const broken: BrokenVersion = { version, control: version, mutant: { id: "1", hitLimit: 100 }, reachedBy: [second] };

function result(id: string, cause?: string, more = {}): RunResult {
  const failure = cause && { name: "Error", message: cause, places: [], cause };
  const test = { id, file: "a.spec.ts", titles: [id], state: cause ? "failed" : "passed", failure, durationMs: 1 };
  return { ...emptyResult(), tests: [test], ...more };
}

/** A suite whose runs end as `answer` says. */
function aSuite(answer: (run: Run, isBroken: boolean) => RunResult) {
  const runner = { run: async (run: Run) => answer(run, run.mutant?.id === "1"), restart: async () => {} };
  const baseline = { ...emptyResult(), tests: [...result(first).tests, ...result(second).tests] };
  return { runner, baseline, specs: [{ path: "a.spec.ts" }], policy: "estimate" };
}

const resultWhen = (answer: Parameters<typeof aSuite>[0]) => testMutants([broken], aSuite(answer));

describe("a time-out", () => {
  it("should not count when the machine is so busy that correct code is as slow", async () => {
    const { outcomes } = await resultWhen(({ limits }) =>
      limits.waitMs < 3000 ? result(second, "timeout") : result(second, undefined, { longestStepWallMs: 3000 }),
    );

    expect(outcomes).toEqual([{ kind: "missed", reachedBy: [second] }]);
  });

  it("should not count when it does not happen again", async () => {
    let runs = 0;
    const stalled = { ...emptyResult(), stall: { cause: "cpu", file: "a.spec.ts", places: [] } };

    expect((await resultWhen(() => (runs++ === 0 ? stalled : result(second)))).outcomes[0].kind).toBe("missed");
  });

  it("should count when broken code alone runs out of time", async () => {
    const { outcomes } = await resultWhen((_, isBroken) => result(second, isBroken ? "timeout" : undefined));

    expect(outcomes).toEqual([{ kind: "timedOut", by: [second] }]);
  });

  it("should count when the code swallows the error that ends its loop", async () => {
    expect((await resultWhen(() => result(second, undefined, { mutantHits: 101 }))).outcomes[0].kind).toBe("timedOut");
  });
});

describe("a likely catcher", () => {
  /** The outcome, and the tests of each run on broken code. */
  async function triedWith(likely, catcher) {
    const tried = [];
    const suite = aSuite(({ only }, isBroken) => {
      if (isBroken) tried.push(only);
      return isBroken && only.includes(catcher) ? result(catcher, "wrong") : result(only[0]);
    });
    const { outcomes } = await testMutants([{ ...broken, reachedBy: [first, second], likelyCatchers: [likely] }], {
      ...suite,
      policy: "advice",
    });
    return { ...outcomes[0], tried };
  }

  it("should spare the other tests when it catches", async () => {
    expect(await triedWith(second, second)).toMatchObject({ by: [second], tried: [[second]] });
  });

  it("should be followed by all the tests when it misses", async () => {
    expect(await triedWith(second, first)).toMatchObject({ by: [first], tried: [[second], [first, second]] });
    expect(await triedWith(second, "no test")).toMatchObject({ kind: "missed", reachedBy: [first, second] });
  });

  it("should be passed over when it no longer reaches the mutant", async () => {
    expect(await triedWith("a.spec.ts#7", first)).toMatchObject({ by: [first], tried: [[first, second]] });
  });
});

it("should be an error when no test ran for a covered mutant", async () => {
  await expect(resultWhen(emptyResult)).rejects.toThrow("No test ran");
});

it("should give no catch to a test that fails on correct code too", async () => {
  expect(await resultWhen(() => result(second, "wrong"))).toMatchObject({
    outcomes: [{ kind: "missed" }],
    unreliable: [second],
  });
});

it("should run a test after its neighbour when it fails alone", async () => {
  const tested = await resultWhen(({ only }) => result(second, only.includes(first) ? undefined : "wrong"));

  expect(tested).toEqual({
    outcomes: [{ kind: "missed", reachedBy: [second] }],
    orderDependent: [second],
    unreliable: [],
  });
});

it("should try a project's mutants again in new processes when a warm one has gone bad", async () => {
  const suite = aSuite(({ specs }, isBroken) => result(second, isBroken || !specs[0].isolated ? "wrong" : undefined));

  const judged = await tryMutants(
    [{ mutant: {}, broken }],
    suite.runner,
    { ...suite, result: suite.baseline, withoutSwitch: new Map() },
    {},
    () => {},
  );

  expect(judged).toMatchObject([{ outcome: { kind: "caught" } }]);
});

it("should give no catch for grading to a test that fails only once on the same broken code", async () => {
  let runs = 0;
  const suite = aSuite((_, isBroken) => result(second, isBroken && runs++ % 2 === 0 ? "wrong" : undefined));

  expect(await testMutants([broken], { ...suite, policy: "grading" })).toMatchObject({ unreliable: [second] });
});

it("should try a project's missed mutant again beside the tests that don't reach it", async () => {
  const suite = aSuite(({ only }, isBroken) => (isBroken && !only ? result(first, "wrong") : result(second)));

  expect((await testMutants([broken], { ...suite, policy: "project" })).outcomes).toMatchObject([{ by: [first] }]);
});

it("should still take the options of `holdTrial`, and hand back the caller's own objects", async () => {
  const [suspect, tried, heard] = [{ ...broken, reachedBy: [first, second], leads: [second] }, [], []];
  const { runner, baseline, specs } = aSuite(({ only }) => (tried.push(only), result(second, "wrong")));
  const trial = { runner, baseline, specs, suspectsPerControl: Infinity, proof: "none" };

  await holdTrial({ ...trial, onOutcome: (each) => heard.push(each) }, [suspect]);

  expect(tried).toEqual([[second]]);
  expect(heard[0]).toBe(suspect);
});
