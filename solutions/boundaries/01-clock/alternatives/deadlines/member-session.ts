import type { Clock } from "./clock.js";

export interface SessionLimits {
  readonly idleMs: number;
  readonly lifetimeMs: number;
}

export class MemberSession {
  readonly #clock: Clock;
  readonly #idleMs: number;
  readonly #latestEnd: number;
  #end: number;

  constructor(clock: Clock, { idleMs, lifetimeMs }: SessionLimits) {
    const start = clock.now().getTime();
    this.#clock = clock;
    this.#idleMs = idleMs;
    this.#latestEnd = start + lifetimeMs;
    this.#end = Math.min(start + idleMs, this.#latestEnd);
  }

  touch(): void {
    const now = this.#clock.now().getTime();
    if (now <= this.#end) this.#end = Math.min(now + this.#idleMs, this.#latestEnd);
  }

  isExpired(): boolean {
    return this.#clock.now().getTime() > this.#end;
  }
}
