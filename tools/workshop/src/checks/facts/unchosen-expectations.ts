// Tests that tell broken code from correct code without stating a behaviour. They earn no catches.
import type { Outcome, TestId, TestingResult, TestResult } from "@redbar/mutation";
import type { Fault } from "../../exercises/exercise.js";
import { isSpec, mapTexts } from "../../exercises/files.js";
import type { CheckContext } from "../context.js";
import { aboutTest, subjectOf } from "../running/failures.js";
import { catchersIn } from "../running/outcomes.js";
import type { Finding } from "../verdict.js";
import { baseline } from "./correct-code.js";
import { type Fact, fact } from "./fact.js";

export interface Discounted {
  /** One for each test that earns no catches. */
  findings: Finding[];
  /** Most of the faults that the spec caught were caught by these alone. */
  caughtMost: boolean;
}

/** Tests the broken code, and then again without any such tests. The outcomes of the faults come first. */
export async function discountingUnchosen(
  context: CheckContext,
  faults: readonly Fault[],
  testWithout: (tests: TestId[]) => Promise<TestingResult>,
): Promise<Pick<TestingResult, "outcomes" | "unreliable"> & { discounted: Discounted }> {
  const first = await testWithout([]);
  const snapshots = await testsWithSnapshots(context, first.outcomes);
  const second = snapshots.length > 0 ? await testWithout(snapshots) : first;
  const broad = catchAllTests(faults, second.outcomes);
  // Where splitting one long test is the lesson, that test keeps its catches, and `eager-test` reports it.
  const catchAlls = broad.length === 1 && context.exercise.smells.includes("eager-test") ? [] : broad;
  const last = catchAlls.length > 0 ? await testWithout([...snapshots, ...catchAlls]) : second;

  const { tests } = (await baseline(context)).run;
  const findings = [
    ...tests.filter(({ id }) => snapshots.includes(id)).map(snapshotFinding),
    ...tests.filter(({ id }) => catchAlls.includes(id)).map(catchAllFinding),
  ];
  const caughtIn = ({ outcomes }: TestingResult): number =>
    outcomes.slice(0, faults.length).filter(({ kind }) => kind !== "missed").length;
  const unreliable = [first, second, last].flatMap((each) => each.unreliable);
  return {
    outcomes: last.outcomes,
    unreliable,
    discounted: { findings, caughtMost: 2 * caughtIn(last) < caughtIn(first) },
  };
}

export function snapshotFinding(test: TestResult): Finding {
  return {
    code: "recorded-output",
    message: `${subjectOf(test)} compares with a snapshot, so it earns no catches. A snapshot records what the code did, right or wrong.`,
    remedy: "Work out from a rule what should happen, and expect that.",
    ...aboutTest(test),
  };
}

function catchAllFinding(test: TestResult): Finding {
  return {
    code: "catch-all-test",
    message: `${subjectOf(test)} fails whichever rule is broken, and no other test says which, so it earns no catches.`,
    remedy: "Write a test for each behaviour, with an expectation that you work out from its rule.",
    ...aboutTest(test),
  };
}

const matchers = ["Match", "MatchInline", "MatchFile", "ThrowErrorMatching", "ThrowErrorMatchingInline"];
const failingSnapshots = `
import { expect as __expect } from "vitest";
for (const name of ${JSON.stringify(matchers)}) __expect.extend({ [\`to\${name}Snapshot\`]() { throw new Error(); } });`;

/** Those that go red on the reference when every snapshot matcher fails, whatever helper or name they reach it by. */
const snapshotTests: Fact<TestId[]> = fact(async (context) => {
  const { version, run } = await baseline(context);
  const files = mapTexts(version.files, (text, file) => (isSpec(file) ? text + failingSnapshots : text));
  const { tests } = await context.run({ ...version, files }, { isolated: true, detailed: false });
  const failed = tests.filter(({ state }) => state === "failed").map(({ id }) => id);
  return run.tests.filter(({ id, state }) => state === "passed" && failed.includes(id)).map(({ id }) => id);
});

/** The run that finds them needs a new process, so it is made only on a sign of snapshots. */
export async function testsWithSnapshots(context: CheckContext, outcomes: readonly Outcome[]): Promise<TestId[]> {
  const isWritten = Object.values(context.files).some((text) => /to\w+Snapshot/.test(text));
  const hasCaught = outcomes.some((each) => each.kind === "caught" && each.failure?.message.startsWith("Snapshot"));
  return isWritten || hasCaught ? snapshotTests(context) : [];
}

const fewestRules = 5;

/**
 * A test of recorded output fails whichever rule is broken. So may an honest end-to-end test, but then others say
 * which rule it was. These are named only when every fault is caught, and most faults by nothing else.
 */
function catchAllTests(faults: readonly Fault[], outcomes: readonly Outcome[]): TestId[] {
  const caught = faults.flatMap(({ rule, typesOnly }, index) =>
    typesOnly ? [] : { rule, by: catchersIn(outcomes[index]) },
  );
  if (caught.some(({ by }) => by.length === 0)) return [];
  const rulesIn = (some: typeof caught): number => new Set(some.map(({ rule }) => rule)).size;
  const broad = [...new Set(caught.flatMap(({ by }) => by))].filter(
    (test) => rulesIn(caught.filter(({ by }) => by.includes(test))) >= Math.max(fewestRules, (2 * rulesIn(caught)) / 3),
  );
  const byNothingElse = caught.filter(({ by }) => by.every((test) => broad.includes(test)));
  return 2 * byNothingElse.length > caught.length ? broad : [];
}
