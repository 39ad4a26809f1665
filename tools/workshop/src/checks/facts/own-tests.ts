import type { Failure, Place, RunResult, TestResult } from "@redbar/mutation";
import { isSource } from "../../exercises/files.js";
import { failureFinding, failuresOf } from "../running/failures.js";
import type { Finding } from "../verdict.js";
import { type Fact, fact } from "./fact.js";
import { ownRun } from "./own-work.js";

export interface OwnTest extends Pick<TestResult, "id" | "file" | "titles" | "line" | "output"> {
  /** `red`: it fails on its assertion. `amber`: it fails before that. */
  state: "green" | "red" | "amber" | "todo" | "skipped";
  failure?: { symptom?: string; remedy?: string; detail?: string; places: Place[] };
}

/** Their spec on their code, as its author wants to see it. No verdict depends on this. */
export interface OwnTests {
  tests: OwnTest[];
  /** What went wrong outside any test, such as a file that does not load. */
  problems: Finding[];
  /** A `.only` kept other tests from running. */
  hasOnly: boolean;
  /** A test never ended, so others are missing from the list. */
  isCutShort: boolean;
}

/** What the starters throw where the participant's code is to go. */
const notImplemented = /not implemented/i;

export const ownTests: Fact<OwnTests> = fact(async (context) => {
  const { root } = context.submission;
  const forVerdict = await ownRun(context);
  const hasOnly = failuresOf(forVerdict, root).some(({ cause }) => cause === "only");
  const run = hasOnly ? await context.run(context.version(context.files), { live: true, allowOnly: true }) : forVerdict;

  // Output is shown apart from the failure, and for passing tests too.
  const quiet: RunResult = { ...run, tests: run.tests.map((test) => ({ ...test, output: undefined })) };
  const failures = failuresOf(quiet, root);
  const tests = run.tests.map((test): OwnTest => {
    const { id, file, titles, line, output } = test;
    const failure = failures.find((each) => each.titles && each.tests.includes(id));
    return { id, file, titles, line, output, state: stateOf(test), failure };
  });
  const stopped = failures.flatMap((failure): OwnTest[] => {
    const { cause, file, titles } = failure;
    const [id] = failure.tests;
    return cause === "stall" && id && titles ? [{ id, file, titles, state: "amber", failure }] : [];
  });
  return {
    tests: [...stopped, ...tests],
    problems: failures.filter(({ titles }) => !titles).map(failureFinding),
    hasOnly,
    isCutShort: failures.some(({ cause }) => cause === "stall" || cause === "timeout"),
  };
});

function stateOf({ state, failure }: TestResult): OwnTest["state"] {
  if (state !== "failed") return state === "passed" ? "green" : state;
  return failure && isAssertion(failure) ? "red" : "amber";
}

/** Snapshots, custom matchers and hand-written checks throw a plain `Error`, but never from the code under test. */
function isAssertion({ name, message, diff = "", places: [thrownAt], cause }: Failure): boolean {
  const received = diff.split("\n").filter((line) => line.startsWith("+"));
  if (cause || [message, ...received].some((text) => notImplemented.test(text))) return false;
  return name === "AssertionError" || (name === "Error" && !(thrownAt && isSource(thrownAt.file)));
}
