import type { IntruderResponse } from "./intruder-response.js";

export interface Lock {
  release(): void;
}

export class Keypad {
  constructor(
    private readonly zone: string,
    private readonly rightCode: string,
    private readonly lock: Lock,
    private readonly response: IntruderResponse,
  ) {}

  enter(_code: string): void {
    throw new Error("Not implemented yet");
  }
}
