import { AssertionFailure } from "./given/assertion-failure.js";
import type { Report, Result } from "./report.js";

export class TestRunner {
  readonly #bodies = new Map<string, () => unknown>();

  add(name: string, body: () => void): void {
    if (this.#bodies.has(name)) throw new Error(`Two tests are named "${name}"`);
    this.#bodies.set(name, body);
  }

  run(): Report {
    const results: Result[] = [];
    let green = this.#bodies.size > 0;
    for (const [name, body] of this.#bodies) {
      try {
        if (body() instanceof Promise) throw new Error("This runner cannot wait for a promise");
        results.push({ name, status: "passed" });
      } catch (error) {
        green = false;
        results.push({ name, error, status: error instanceof AssertionFailure ? "failed" : "crashed" });
      }
    }
    return { green, results };
  }
}
