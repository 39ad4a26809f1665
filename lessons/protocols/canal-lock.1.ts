import type { Basin, Gate } from "./canal-lock.js";

export class CanalLock {
  constructor(
    private readonly upper: Gate,
    private readonly basin: Basin,
    private readonly lower: Gate,
  ) {}

  lowerBoat(): void {
    this.lower.open();
    this.basin.drain();
    this.upper.close();
  }
}
