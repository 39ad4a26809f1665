import type { Judgement } from "../checks/verdict.js";
import type { Exercise, Fault } from "../exercises/exercise.js";

export interface NewCatches {
  faults: Fault[];
  mutants: number;
}

/**
 * What some tests catch that no other test does, and that was not caught `before`. Nothing when that can't be told:
 * without the answers, or when none of the tests can earn a catch.
 */
export function newCatches(
  { answers, stages }: Exercise,
  tests: readonly string[],
  { verdict, breakages }: Judgement,
  before?: Judgement,
): NewCatches | undefined {
  const isBlocked = verdict.checks.some(({ name, status }) => name === "catches" && status === "blocked");
  if (
    isBlocked ||
    !verdict.tests.some(
      ({ id, standing }) => tests.includes(id) && (standing === "fair" || (standing === "own" && stages)),
    )
  )
    return undefined;
  const areTheirs = (catchers: readonly string[]): boolean =>
    catchers.length > 0 && catchers.every((id) => tests.includes(id));
  // A mutant's run stops at its first failing test, so only the save before can tell whether another catches it too.
  const caughtBefore = new Set(
    before?.breakages.mutants.filter(({ killedBy }) => killedBy.length > 0).map(({ id }) => id),
  );
  return {
    faults: (answers?.faults ?? []).filter(
      (_, at) => areTheirs(breakages.faults[at]?.caughtBy ?? []) && !before?.breakages.faults[at]?.caught,
    ),
    mutants: breakages.mutants.filter(({ id, killedBy }) => areTheirs(killedBy) && !caughtBefore.has(id)).length,
  };
}
