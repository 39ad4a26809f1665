import {
  type Failure,
  type Limits,
  type Run,
  type RunResult,
  type SpecFile,
  specKey,
  specKeyOf,
  type TestId,
} from "../runner/run.js";
import type { BrokenVersion } from "./broken-version.js";
import { generousLimits } from "./limits.js";

/** The specs, and what runs them. */
export interface Suite {
  runner: { run(run: Run, signal?: AbortSignal): Promise<RunResult> };
  specs: readonly SpecFile[];
  /** A green run on correct code, which shows what tests there are and how long they take. */
  baseline: RunResult;
  /** Tests whose failures count for nothing. */
  ignored?: readonly TestId[];
  /** Tests that can't be run at all, as they stall on correct code. */
  excluded?: readonly TestId[];
  seed?: number;
  isolated?: boolean;
  signal?: AbortSignal;
}

/** Some tests, to be run on one broken version. */
export interface Attempt {
  broken: BrokenVersion;
  tests: TestId[];
}

/** Makes the runs of one pass over the broken versions, and notes the tests that give reason to doubt them. */
export class Round {
  readonly doubted: Set<TestId> = new Set();
  readonly generousLimits: Limits;
  readonly #byFile = new Map<string, { id: TestId; title: string }[]>();

  /** `inOrder` names the spec files whose tests must not be picked out. */
  constructor(
    readonly suite: Suite,
    private readonly inOrder: ReadonlySet<string>,
  ) {
    this.generousLimits = generousLimits(suite.baseline);
    for (const { id, titles } of suite.baseline.tests.filter(({ id }) => !suite.excluded?.includes(id))) {
      const tests = this.#byFile.get(specKeyOf(id)) ?? [];
      tests.push({ id, title: titles.join(" > ") });
      this.#byFile.set(specKeyOf(id), tests);
    }
  }

  run({ broken, tests }: Attempt, changes: Partial<Run> = {}): Promise<RunResult> {
    const { runner, specs, seed, isolated, signal, ignored = [], excluded = [] } = this.suite;
    const files = new Set(tests.map(specKeyOf));
    const neighbours = [...files].flatMap((file) =>
      broken.wholeFiles || this.inOrder.has(file) ? this.testsIn(file) : [],
    );
    const wanted = [...tests.flatMap((test) => this.#withEarlierNamesakes(test)), ...neighbours];
    const run: Run = {
      version: broken.version,
      mutant: broken.mutant,
      specs: specs.filter((spec) => files.has(specKey(spec))),
      only: broken.wholeFiles && excluded.length === 0 ? undefined : [...new Set(wanted)],
      bailExcept: broken.exhaustive ? undefined : ignored,
      limits: this.generousLimits,
      seed,
      isolated,
      newProcess: broken.newProcess,
    };
    return runner.run({ ...run, ...changes }, signal);
  }

  /** The same run in every respect, but on correct code: the switch is set to a mutant that does not exist. */
  async control({ broken, tests }: Attempt): Promise<RunResult> {
    const mutant = broken.mutant && { ...broken.mutant, id: `${broken.mutant.id}.0` };
    const result = await this.run({ broken, tests }, { version: broken.control, mutant });
    for (const { test } of this.failuresIn(result, tests)) this.doubted.add(test);
    return result;
  }

  /** A failure outside any test is put down to the tests that it kept from running. */
  failuresIn({ tests, suiteFailures, stall }: RunResult, asked: TestId[]): { test: TestId; failure?: Failure }[] {
    const askedIn = (file: string): TestId[] =>
      asked.filter((test) => specKeyOf(test) === file || specKeyOf(test).endsWith(`|${file}`));
    return [
      ...tests.filter(({ state }) => state === "failed").map(({ id, failure }) => ({ test: id, failure })),
      ...suiteFailures.flatMap(({ file, tests, failure }) =>
        (tests.length > 0 ? tests : askedIn(file)).map((test) => ({ test, failure })),
      ),
      ...(stall ? (stall.test ? [stall.test.id] : askedIn(stall.file)).map((test) => ({ test })) : []),
    ].filter(({ test }) => !this.suite.ignored?.includes(test));
  }

  testsIn(file: string): TestId[] {
    return this.#byFile.get(file)?.map(({ id }) => id) ?? [];
  }

  /** Vitest numbers snapshots by title as tests run, so a test needs those before it that have its title. */
  #withEarlierNamesakes(test: TestId): TestId[] {
    const tests = this.#byFile.get(specKeyOf(test)) ?? [];
    const index = tests.findIndex(({ id }) => id === test);
    const earlier = tests.filter(({ title }, each) => each < index && title === tests[index]?.title);
    return [...earlier.map(({ id }) => id), test];
  }
}
