import type { Clock } from "./clock.js";

export interface SessionLimits {
  readonly idleMs: number;
  readonly lifetimeMs: number;
}

export class MemberSession {
  private readonly createdAt: Date;
  private touchedAt: Date;

  constructor(
    private readonly clock: Clock,
    private readonly limits: SessionLimits,
  ) {
    this.createdAt = clock.now();
    this.touchedAt = this.createdAt;
  }

  touch(): void {
    if (!this.isExpired()) this.touchedAt = this.clock.now();
  }

  isExpired(): boolean {
    return this.msSince(this.touchedAt) > this.limits.idleMs || this.msSince(this.createdAt) > this.limits.lifetimeMs;
  }

  private msSince(moment: Date): number {
    return this.clock.now().getTime() - moment.getTime();
  }
}
