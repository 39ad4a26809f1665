import type { BrokenVersion, Mutant, Outcome, RunResult, TestResult } from "@redbar/mutation";
import { catchersIn } from "./outcomes.js";

interface Group {
  /** The versions of its mutants, each with its last catcher if that test is still there. */
  addTo(versions: readonly BrokenVersion[]): BrokenVersion[];
  /** Replaces all that was known of the group. */
  note(outcomes: readonly (Outcome | undefined)[]): void;
}

/**
 * Which test last caught each mutant, so that the next save can try that one first. Ids shift with every edit, so a
 * mutant is known by its change and a test by its titles.
 */
export class LastCatchers {
  readonly #byGroup = new Map<string, Map<string, string | undefined>>();

  of(group: string, mutants: readonly Mutant[], { tests }: RunResult): Group {
    const keys = keysOf(mutants);
    const ids = new Map<string | undefined, string>(tests.map((test) => [nameOf(test), test.id]));
    const names = new Map<string | undefined, string>(tests.map((test) => [test.id, nameOf(test)]));
    const last = keys.map((key) => ids.get(this.#byGroup.get(group)?.get(key)));
    return {
      addTo: (versions) => versions.map((broken, index) => ({ ...broken, likelyCatchers: [last[index] ?? []].flat() })),
      note: (outcomes) => {
        const catchers = outcomes.map((outcome) => names.get(catchersIn(outcome)[0]));
        this.#byGroup.set(group, new Map(keys.map((key, index) => [key, catchers[index]])));
      },
    };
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
