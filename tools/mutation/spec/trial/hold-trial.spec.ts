import { describe, expect, it } from "vitest";
import { holdTrial, type Run, type RunResult, type Suspect } from "../../src/index.js";
import { tryMutants } from "../../src/project/try-mutants.js";
import { emptyResult } from "../../src/runner/run.js";

const [first, second] = ["a.spec.ts#0", "a.spec.ts#1"];
const version = { root: "/", files: {} };
const suspect: Suspect = { version, control: version, mutant: { id: "1", hitLimit: 100 }, reachedBy: [second] };

function result(id: string, cause?: string, more = {}): RunResult {
  const failure = cause && { name: "Error", message: cause, places: [], cause };
  const test = { id, file: "a.spec.ts", titles: [id], state: cause ? "failed" : "passed", failure, durationMs: 1 };
  return { ...emptyResult(), tests: [test], ...more };
}

/** A trial whose runs end as `answer` says. */
function aTrial(answer: (run: Run, isBroken: boolean) => RunResult) {
  const runner = { run: async (run: Run) => answer(run, run.mutant?.id === "1"), restart: async () => {} };
  const baseline = { ...emptyResult(), tests: [...result(first).tests, ...result(second).tests] };
  return { runner, baseline, specs: [{ path: "a.spec.ts" }], suspectsPerControl: 1000 };
}

const rulingWhen = (answer: Parameters<typeof aTrial>[0]) => holdTrial(aTrial(answer), [suspect]);

describe("a time-out", () => {
  it("should not count when the machine is so busy that correct code is as slow", async () => {
    const { outcomes } = await rulingWhen(({ limits }) =>
      limits.waitMs < 3000 ? result(second, "timeout") : result(second, undefined, { longestStepWallMs: 3000 }),
    );

    expect(outcomes).toEqual([{ kind: "missed", reachedBy: [second] }]);
  });

  it("should not count when it does not happen again", async () => {
    let runs = 0;
    const stalled = { ...emptyResult(), stall: { cause: "cpu", file: "a.spec.ts", places: [] } };

    expect((await rulingWhen(() => (runs++ === 0 ? stalled : result(second)))).outcomes[0].kind).toBe("missed");
  });

  it("should count when broken code alone runs out of time", async () => {
    const { outcomes } = await rulingWhen((_, isBroken) => result(second, isBroken ? "timeout" : undefined));

    expect(outcomes).toEqual([{ kind: "timedOut", by: [second] }]);
  });

  it("should count when the code swallows the error that ends its loop", async () => {
    expect((await rulingWhen(() => result(second, undefined, { mutantHits: 101 }))).outcomes[0].kind).toBe("timedOut");
  });
});

describe("a lead", () => {
  /** The outcome, and the tests of each run on broken code. */
  async function heardWith(lead, catcher) {
    const tried = [];
    const trial = aTrial(({ only }, isBroken) => {
      if (isBroken) tried.push(only);
      return isBroken && only.includes(catcher) ? result(catcher, "wrong") : result(only[0]);
    });
    const { outcomes } = await holdTrial({ ...trial, proof: "control" }, [
      { ...suspect, reachedBy: [first, second], leads: [lead] },
    ]);
    return { ...outcomes[0], tried };
  }

  it("should spare the other tests when it catches", async () => {
    expect(await heardWith(second, second)).toMatchObject({ by: [second], tried: [[second]] });
  });

  it("should be followed by all the tests when it misses", async () => {
    expect(await heardWith(second, first)).toMatchObject({ by: [first], tried: [[second], [first, second]] });
    expect(await heardWith(second, "no test")).toMatchObject({ kind: "missed", reachedBy: [first, second] });
  });

  it("should be passed over when it no longer reaches the mutant", async () => {
    expect(await heardWith("a.spec.ts#7", first)).toMatchObject({ by: [first], tried: [[first, second]] });
  });
});

it("should be an error when no test ran for a covered mutant", async () => {
  await expect(rulingWhen(emptyResult)).rejects.toThrow("No test ran");
});

it("should give no catch to a test that fails on correct code too", async () => {
  expect(await rulingWhen(() => result(second, "wrong"))).toMatchObject({
    outcomes: [{ kind: "missed" }],
    unreliable: [second],
  });
});

it("should run a test after its neighbour when it fails alone", async () => {
  const ruling = await rulingWhen(({ only }) => result(second, only.includes(first) ? undefined : "wrong"));

  expect(ruling).toEqual({
    outcomes: [{ kind: "missed", reachedBy: [second] }],
    orderDependent: [second],
    unreliable: [],
  });
});

it("should try a project's mutants again in new processes when a warm one has gone bad", async () => {
  const trial = aTrial(({ specs }, isBroken) => result(second, isBroken || !specs[0].isolated ? "wrong" : undefined));

  expect(await tryMutants(trial, [suspect], () => {})).toMatchObject({
    outcomes: [{ kind: "caught" }],
    unreliable: [],
  });
});
