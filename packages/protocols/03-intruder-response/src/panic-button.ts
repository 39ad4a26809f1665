import type { IntruderResponse } from "./intruder-response.js";

export class PanicButton {
  constructor(
    private readonly zone: string,
    private readonly response: IntruderResponse,
  ) {}

  press(): void {
    throw new Error("Not implemented yet");
  }
}
