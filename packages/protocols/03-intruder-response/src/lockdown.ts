import type { IntruderResponse } from "./intruder-response.js";
import type { Gates, Power, Sirens, SpecialForces } from "./site.js";

export class Lockdown implements IntruderResponse {
  constructor(
    private readonly gates: Gates,
    private readonly sirens: Sirens,
    private readonly forces: SpecialForces,
    private readonly power: Power,
  ) {}

  intruderIn(_zone: string): void {
    throw new Error("Not implemented yet");
  }
}
