import { type Failure, type RunResult, specKeyOf, type TestId } from "../runner/run.js";

/** The tests of a trial, and which of them belong together. */
export class TestRoll {
  readonly #byFile = new Map<string, TestId[]>();
  readonly #namesakes = new Map<TestId, TestId[]>();

  constructor(baseline: RunResult, excluded: readonly TestId[] = []) {
    const byTitle = new Map<string, TestId[]>();
    for (const { id, titles } of baseline.tests) {
      if (excluded.includes(id)) continue;
      enrol(this.#byFile, specKeyOf(id), id);
      this.#namesakes.set(id, enrol(byTitle, `${specKeyOf(id)} ${titles.join(" > ")}`, id));
    }
  }

  inFile(key: string): readonly TestId[] {
    return this.#byFile.get(key) ?? [];
  }

  /** Vitest numbers snapshots by title as tests run, so a test needs those before it that have its title. */
  withEarlierNamesakes(test: TestId): TestId[] {
    const namesakes = this.#namesakes.get(test) ?? [test];
    return namesakes.slice(0, namesakes.indexOf(test) + 1);
  }
}

/** A failure outside any test is put down to the tests that it kept from running. */
export function failuresIn(result: RunResult, asked: readonly TestId[]): { test: TestId; failure?: Failure }[] {
  const askedIn = (file: string): TestId[] =>
    asked.filter((test) => specKeyOf(test) === file || specKeyOf(test).endsWith(`|${file}`));
  const { stall } = result;
  return [
    ...result.tests.filter(({ state }) => state === "failed").map(({ id, failure }) => ({ test: id, failure })),
    ...result.suiteFailures.flatMap(({ file, tests, failure }) =>
      (tests.length > 0 ? tests : askedIn(file)).map((test) => ({ test, failure })),
    ),
    ...(stall ? (stall.test ? [stall.test.id] : askedIn(stall.file)).map((test) => ({ test })) : []),
  ];
}

export function enrol<Key>(lists: Map<Key, TestId[]>, key: Key, test: TestId): TestId[] {
  const list = lists.get(key) ?? [];
  list.push(test);
  lists.set(key, list);
  return list;
}
