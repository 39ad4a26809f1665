import type { Directory } from "./directory.js";
import type { FailureLog } from "./failure-log.js";
import type { Timer } from "./timer.js";

export class PrivilegeCache {
  constructor(
    private readonly directory: Directory,
    private readonly timer: Timer,
    private readonly log: FailureLog,
  ) {}

  async start(): Promise<void> {
    throw new Error("Not implemented yet");
  }

  stop(): void {
    throw new Error("Not implemented yet");
  }

  allows(_privilege: string): boolean {
    throw new Error("Not implemented yet");
  }
}
