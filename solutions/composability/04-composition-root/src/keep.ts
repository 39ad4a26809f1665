import type { Castle } from "./castle.js";

export class Keep implements Castle {
  constructor(private readonly garrison: number) {}

  fallsTo(army: number): boolean {
    return army > this.garrison;
  }
}
