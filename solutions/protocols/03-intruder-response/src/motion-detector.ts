import type { IntruderResponse } from "./intruder-response.js";

const LIGHTEST_PERSON_KG = 30;

export class MotionDetector {
  constructor(
    private readonly zone: string,
    private readonly response: IntruderResponse,
  ) {}

  see(kilograms: number): void {
    if (kilograms >= LIGHTEST_PERSON_KG) {
      this.response.intruderIn(this.zone);
    }
  }
}
