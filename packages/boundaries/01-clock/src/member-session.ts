import type { Clock } from "./clock.js";

export interface SessionLimits {
  readonly idleMs: number;
  readonly lifetimeMs: number;
}

export class MemberSession {
  constructor(
    private readonly clock: Clock,
    private readonly limits: SessionLimits,
  ) {}

  touch(): void {
    throw new Error("Not implemented yet");
  }

  isExpired(): boolean {
    throw new Error("Not implemented yet");
  }
}
