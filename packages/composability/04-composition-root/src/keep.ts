import type { Castle } from "./castle.js";

export class Keep implements Castle {
  constructor(private readonly garrison: number) {}

  fallsTo(_army: number): boolean {
    throw new Error("Not implemented yet");
  }
}
