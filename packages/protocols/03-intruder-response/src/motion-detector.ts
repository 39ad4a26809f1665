import type { IntruderResponse } from "./intruder-response.js";

export class MotionDetector {
  constructor(
    private readonly zone: string,
    private readonly response: IntruderResponse,
  ) {}

  see(_kilograms: number): void {
    throw new Error("Not implemented yet");
  }
}
