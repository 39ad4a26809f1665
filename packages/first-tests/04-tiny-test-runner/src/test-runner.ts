import type { Report } from "./report.js";

export class TestRunner {
  add(_name: string, _body: () => void): void {
    throw new Error("Not implemented yet");
  }

  run(): Report {
    throw new Error("Not implemented yet");
  }
}
