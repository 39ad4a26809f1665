// In an open exercise it is their own code that is mutated. A mutant is proven when an acceptance test fails on it.
import type { Instrumented, Mutant, Outcome, TestId } from "@redbar/mutation";
import { sourceOf } from "../../exercises/files.js";
import type { CheckContext } from "../context.js";
import { baseline } from "../facts/correct-code.js";
import { type Fact, fact } from "../facts/fact.js";
import { isWorthAdvice, type OwnMutant, ownMutantSets } from "../facts/own-mutants.js";
import { ownRun } from "../facts/own-work.js";
import { referenceSpec } from "../facts/reference.js";
import { type Standings, standingsOnCorrectCode } from "../facts/standings.js";
import { testsWithSnapshots } from "../facts/unchosen-expectations.js";
import { mutantRuns } from "../running/mutant-runs.js";
import { catchersIn, isMissed, statusOf } from "../running/outcomes.js";
import { type Prover, prover } from "../running/prover.js";
import type { Breakages, JudgedMutant } from "../verdict.js";
import { edgeTests } from "./edge-tests.js";
import { unsteadyTests } from "./unsteady-tests.js";

export interface ProvenMutant extends JudgedMutant {
  /** For a missed one, every rule that it breaks. */
  rules: number[];
  /** It changes a decision, the exercise asks for unit tests, and only tests through the edge catch it. */
  lacksUnitTest: boolean;
}

interface Tested {
  mutants: ProvenMutant[];
  /** Tests that failed a control run, and tests that compare with a snapshot. Neither kind caught anything. */
  unreliable: TestId[];
  snapshots: TestId[];
}

interface Proof {
  set: Instrumented;
  prove: Prover;
  proven: Mutant[];
  /** These may be equivalent. */
  unproven: Mutant[];
}

const nothingTested: Tested = { mutants: [], unreliable: [], snapshots: [] };
const decisionOperators = ["ConditionalExpression", "EqualityOperator", "LogicalOperator"];

/** For each set of their mutants: Stryker's, and then the protocol mutants. */
export const proofs: Fact<Promise<Proof>[]> = fact(async (context) =>
  (await ownMutantSets(context)).map(async (making) => {
    const set = await making;
    const prove = prover(context, { ...sourceOf(context.files), ...referenceSpec(context) }, set);
    const broken = await Promise.all(set.mutants.map((mutant) => prove(mutant)));
    const proven = set.mutants.filter((_, index) => broken[index]?.length);
    return { set, prove, proven, unproven: set.mutants.filter((mutant) => !proven.includes(mutant)) };
  }),
);

/** Their spec on each proven mutant: on none, if it hangs or does not load on the reference. */
export const provenMutants: Fact<Tested> = fact(async (context) => {
  if ((await baseline(context)).obstacle) return nothingTested;
  const sets = await Promise.all(
    (await proofs(context)).map(async (proof, number) => tryTheirSpec(context, await proof, `proven ${number}`)),
  );
  return {
    mutants: sets.flatMap(({ mutants }) => mutants),
    unreliable: sets.flatMap(({ unreliable }) => unreliable),
    snapshots: sets.flatMap(({ snapshots }) => snapshots),
  };
});

/** In the form that the other kinds have for the faults and mutants of the reference. */
export async function onOwnBrokenCode(context: CheckContext): Promise<Breakages & { standings: Standings }> {
  const standings = await standingsOnCorrectCode(context);
  const { mutants, unreliable } = await provenMutants(context);
  return { faults: [], mutants, standings: standings.withUnreliable(unreliable) };
}

/** Their spec on the mutants that may be equivalent, for advice. */
export const unprovenOutcomes: Fact<OwnMutant[]> = fact(async (context) => {
  const tested = (await Promise.all(await proofs(context))).map(async ({ set, unproven }) => {
    const mutants = unproven.filter(isWorthAdvice);
    if (mutants.length === 0) return [];
    const { versionOf, test } = await mutantRuns(context, context.files, set, { policy: "advice", givesWay: true });
    const outcomes = await test(mutants.map(versionOf));
    return mutants.map((mutant, index) => ({ ...mutant, status: statusOf(outcomes[index]) }));
  });
  return (await Promise.all(tested)).flat();
});

async function tryTheirSpec(context: CheckContext, { set, prove, proven }: Proof, group: string): Promise<Tested> {
  if (proven.length === 0) return nothingTested;
  const { dryRun, versionOf, testWithout } = await mutantRuns(context, context.files, set, { policy: "grading" });
  const lastCatchers = context.tools.lastCatchers.of(group, proven, dryRun);
  const versions = lastCatchers.addTo(proven.map(versionOf));
  const outcomes = new Map<Mutant, Outcome | undefined>();
  const unreliable = [...(await unsteadyTests(context))];
  const red = (await ownRun(context)).tests.flatMap(({ id, state }) => (state === "failed" ? id : []));
  const tryOn = async (mutants: Mutant[], leftOut: TestId[]): Promise<void> => {
    const wanted = versions.filter((_, index) => mutants.includes(proven[index] as Mutant));
    const result = await testWithout([...leftOut, ...red, ...unreliable], wanted);
    mutants.forEach((mutant, index) => outcomes.set(mutant, result.outcomes[index]));
    unreliable.push(...result.unreliable);
  };
  const isCaught = (mutant: Mutant): boolean => catchersIn(outcomes.get(mutant)).length > 0;

  const decisions = proven.filter(({ operator }) => context.exercise.unitTests && decisionOperators.includes(operator));
  if (decisions.length > 0) await tryOn(decisions, await edgeTests(context));
  const rest = proven.filter((mutant) => !isCaught(mutant));
  await tryOn(rest, []);
  const snapshots = await testsWithSnapshots(
    context,
    proven.flatMap((mutant) => outcomes.get(mutant) ?? []),
  );
  await tryOn(
    proven.filter((mutant) => catchersIn(outcomes.get(mutant)).some((test) => snapshots.includes(test))),
    snapshots,
  );
  lastCatchers.note(proven.map((mutant) => outcomes.get(mutant)));

  const mutants = proven.map(async (mutant): Promise<ProvenMutant> => {
    const status = statusOf(outcomes.get(mutant));
    const rules = isMissed({ status }) ? await prove(mutant, { exhaustive: true }) : [];
    return {
      ...mutant,
      status,
      killedBy: catchersIn(outcomes.get(mutant)),
      coveredBy: [...versionOf(mutant).reachedBy],
      rule: rules.length > 0 ? Math.min(...rules) : undefined,
      rules,
      lacksUnitTest: isCaught(mutant) && decisions.includes(mutant) && rest.includes(mutant),
    };
  });
  return { mutants: await Promise.all(mutants), unreliable, snapshots };
}
