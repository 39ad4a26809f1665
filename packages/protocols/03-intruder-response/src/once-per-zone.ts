import type { IntruderResponse } from "./intruder-response.js";

export class OncePerZone implements IntruderResponse {
  constructor(private readonly response: IntruderResponse) {}

  intruderIn(_zone: string): void {
    throw new Error("Not implemented yet");
  }

  allClear(_zone: string): void {
    throw new Error("Not implemented yet");
  }
}
