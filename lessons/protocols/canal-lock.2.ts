import type { Basin, Gate } from "./canal-lock.js";

export class CanalLock {
  constructor(
    private readonly upper: Gate,
    private readonly basin: Basin,
    private readonly lower: Gate,
  ) {}

  lowerBoat(): void {
    this.upper.close();
    this.basin.drain();
    this.lower.open();
  }
}
