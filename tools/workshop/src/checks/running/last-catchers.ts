import type { BrokenVersion, Mutant, Outcome, RunResult, TestResult } from "@redbar/mutation";
import { catchersIn } from "./outcomes.js";

/**
 * Which test last caught each mutant, so that the next save can try that one first. Ids shift with every edit, so a
 * mutant is known by its change and a test by its titles.
 */
export class LastCatchers {
  readonly #byGroup = new Map<string, Map<string, string>>();

  /** The versions of these mutants, each with its last catcher if that test is still there. */
  addTo(
    group: string,
    mutants: readonly Mutant[],
    versions: readonly BrokenVersion[],
    { tests }: RunResult,
  ): BrokenVersion[] {
    const ids = new Map<string | undefined, string>(tests.map((test) => [nameOf(test), test.id]));
    const last = keysOf(mutants).map((key) => ids.get(this.#byGroup.get(group)?.get(key)));
    return versions.map((broken, index) => ({ ...broken, likelyCatchers: [last[index] ?? []].flat() }));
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
      const name = names.get(catchersIn(outcomes[index])[0]);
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
