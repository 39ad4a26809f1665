import { Any, throwing } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { AssertionFailure, TestRunner } from "../src/index.js";

const passing = () => {};
const anyFailure = () => new AssertionFailure({ actual: Any.string(), expected: Any.string() });
const problems = [
  { problem: "fails", error: anyFailure },
  { problem: "crashes", error: () => Any.error() },
];

describe("TestRunner", () => {
  it("should not run a test when it is added (rule 3)", () => {
    // GIVEN
    let runs = 0;

    // WHEN
    new TestRunner().add(Any.string(), () => runs++);

    // THEN
    expect(runs).toBe(0);
  });

  it("should run each test once, in the order of adding (rule 3)", () => {
    // GIVEN
    const ran: string[] = [];
    const runner = runnerOf(
      () => ran.push("first"),
      () => ran.push("second"),
    );

    // WHEN
    runner.run();

    // THEN
    expect(ran).toEqual(["first", "second"]);
  });

  it("should report the tests that return as passed, in the order of adding (rule 4)", () => {
    // GIVEN
    const names = ["wakes up", "dresses", "leaves"];
    const runner = new TestRunner();
    for (const name of names) runner.add(name, passing);

    // WHEN
    const { results } = runner.run();

    // THEN
    expect(results).toEqual(names.map((name) => ({ name, status: "passed" })));
  });

  it("should report a test whose assertion throws as failed (rule 5)", () => {
    // GIVEN
    const name = Any.string();
    const error = anyFailure();
    const runner = new TestRunner();
    runner.add(name, throwing(error));

    // WHEN
    const { results } = runner.run();

    // THEN
    expect(results).toEqual([{ name, status: "failed", error }]);
  });

  it.each([
    { what: "another error", make: () => Any.error() },
    { what: "a failure of another library", make: () => Object.assign(Any.error(), { actual: 1, expected: 2 }) },
    { what: "something that is no error", make: () => Any.string() },
    { what: "undefined", make: () => undefined },
  ])("should report a test that throws $what as crashed (rule 6)", ({ make }) => {
    // GIVEN
    const name = Any.string();
    const error = make();
    const runner = new TestRunner();
    runner.add(name, throwing(error));

    // WHEN
    const { results } = runner.run();

    // THEN
    expect(results).toEqual([{ name, status: "crashed", error }]);
  });

  it.each(problems)("should go on after a test that $problem (rule 7)", ({ error }) => {
    // GIVEN
    let reached = false;
    const runner = runnerOf(throwing(error()), () => (reached = true));

    // WHEN
    const { results } = runner.run();

    // THEN
    expect(reached).toBe(true);
    expect(results).toHaveLength(2);
  });

  it("should be green when its only test passes (rule 8)", () => {
    expect(runnerOf(passing).run().green).toBe(true);
  });

  it.each(problems)("should not be green when one test among others $problem (rule 8)", ({ error }) => {
    expect(runnerOf(passing, throwing(error()), passing).run().green).toBe(false);
  });

  it("should not be green without tests (rule 8)", () => {
    expect(new TestRunner().run()).toEqual({ results: [], green: false });
  });

  it("should start from nothing on each run (rule 9)", () => {
    // GIVEN
    let fixed = false;
    const runner = runnerOf(() => {
      if (!fixed) throw anyFailure();
    });
    runner.run();
    fixed = true;

    // WHEN
    const { results, green } = runner.run();

    // THEN
    expect(results).toHaveLength(1);
    expect(green).toBe(true);
  });
});

function runnerOf(...bodies: (() => void)[]) {
  const runner = new TestRunner();
  for (const body of bodies) runner.add(Any.string(), body);
  return runner;
}
