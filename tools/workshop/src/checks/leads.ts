import type { Mutant, Outcome, RunResult, Suspect, TestResult } from "@redbar/mutation";

/**
 * Which test last caught each mutant, so that the next save can try that one first. Ids shift with every edit, so a
 * mutant is known by its change and a test by its titles.
 */
export class Leads {
  readonly #byGroup = new Map<string, Map<string, string>>();

  /** The suspects of these mutants, each with its lead if that test is still there. */
  given(group: string, mutants: readonly Mutant[], suspects: readonly Suspect[], { tests }: RunResult): Suspect[] {
    const ids = new Map<string | undefined, string>(tests.map((test) => [nameOf(test), test.id]));
    const leads = keysOf(mutants).map((key) => ids.get(this.#byGroup.get(group)?.get(key)));
    return suspects.map((suspect, index) => ({ ...suspect, leads: [leads[index] ?? []].flat() }));
  }

  /** Replaces all that was known of the group. */
  note(
    group: string,
    mutants: readonly Mutant[],
    outcomes: readonly (Outcome | undefined)[],
    { tests }: RunResult,
  ): void {
    const names = new Map<string | undefined, string>(tests.map((test) => [test.id, nameOf(test)]));
    const catches = keysOf(mutants).flatMap((key, index): [string, string][] => {
      const outcome = outcomes[index];
      const name = outcome && outcome.kind !== "missed" ? names.get(outcome.by[0]) : undefined;
      return name === undefined ? [] : [[key, name]];
    });
    this.#byGroup.set(group, new Map(catches));
  }
}

function nameOf({ file, titles }: TestResult): string {
  return JSON.stringify([file, ...titles]);
}

function keysOf(mutants: readonly Mutant[]): string[] {
  const seen = new Map<string, number>();
  return mutants.map(({ file, original, replacement }) => {
    const change = JSON.stringify([file, original, replacement]);
    seen.set(change, (seen.get(change) ?? 0) + 1);
    return `${seen.get(change)} ${change}`;
  });
}
