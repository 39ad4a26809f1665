import { AssertionFailure } from "./given/assertion-failure.js";
import type { Report, Result } from "./report.js";

interface Test {
  name: string;
  body: () => void;
}

export class TestRunner {
  private readonly tests: Test[] = [];

  add(name: string, body: () => void): void {
    this.tests.push({ name, body });
  }

  run(): Report {
    const results = this.tests.map(resultOf);
    return { results, green: results.length > 0 && results.every(({ status }) => status === "passed") };
  }
}

function resultOf({ name, body }: Test): Result {
  try {
    body();
    return { name, status: "passed" };
  } catch (error) {
    return { name, status: error instanceof AssertionFailure ? "failed" : "crashed", error };
  }
}
