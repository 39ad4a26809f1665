import type { RunResult, TestId } from "@redbar/mutation";
import type { Finding, TestSummary } from "./verdict.js";

type Standing = TestSummary["standing"];

/** Which tests may earn catches. Each that ran on the reference is fair until something speaks against it. */
export class Standings {
  /** One for each unfair test: the first that was raised. */
  readonly objections: Finding[] = [];
  readonly #standings: Map<TestId, Standing>;

  constructor({ tests }: RunResult) {
    this.#standings = new Map(
      tests.map(({ id, state }) => [id, state === "passed" || state === "failed" ? "fair" : "unjudged"]),
    );
  }

  of(test: TestId): Standing | undefined {
    return this.#standings.get(test);
  }

  with(standing: Standing): TestId[] {
    return [...this.#standings.keys()].filter((test) => this.of(test) === standing);
  }

  get notFair(): TestId[] {
    return [...this.#standings.keys()].filter((test) => this.of(test) !== "fair");
  }

  /** With no tests, a whole file failed to load. */
  reject(tests: readonly TestId[], objection: Finding): void {
    const isRepeat = this.objections.some(({ file, test }) => file === objection.file && test === undefined);
    const open = tests.filter((test) => this.of(test) !== "unfair" && this.of(test) !== "own");
    if (tests.length > 0 ? open.length > 0 : !isRepeat) this.objections.push(objection);
    for (const test of open) this.#standings.set(test, "unfair");
  }

  setAside(tests: readonly TestId[], standing: "own" | "unjudged"): void {
    for (const test of tests) if (this.of(test) !== "unfair") this.#standings.set(test, standing);
  }
}
