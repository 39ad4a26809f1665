import type { Castle } from "./castle.js";

export class Moat implements Castle {
  constructor(private readonly behind: Castle) {}

  fallsTo(army: number): boolean {
    return this.behind.fallsTo(army / 2);
  }
}
