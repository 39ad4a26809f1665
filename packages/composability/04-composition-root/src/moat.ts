import type { Castle } from "./castle.js";

export class Moat implements Castle {
  constructor(private readonly behind: Castle) {}

  fallsTo(_army: number): boolean {
    throw new Error("Not implemented yet");
  }
}
