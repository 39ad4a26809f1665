import type { IntruderResponse } from "./intruder-response.js";
import type { Gates, Power, Sirens, SpecialForces } from "./site.js";

export class Lockdown implements IntruderResponse {
  constructor(
    private readonly gates: Gates,
    private readonly sirens: Sirens,
    private readonly forces: SpecialForces,
    private readonly power: Power,
  ) {}

  intruderIn(zone: string): void {
    try {
      this.gates.close();
      this.sirens.sound();
      this.forces.callTo(zone, "top");
    } catch (failure) {
      this.power.cut();
      throw failure;
    }
  }
}
