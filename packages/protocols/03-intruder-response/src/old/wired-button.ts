import type { Gates, Power, Sirens, SpecialForces } from "../site.js";

export class WiredButton {
  constructor(
    private readonly zone: string,
    private readonly gates: Gates,
    private readonly sirens: Sirens,
    private readonly forces: SpecialForces,
    private readonly power: Power,
  ) {}

  press(): void {
    this.gates.close();
    try {
      this.sirens.sound();
      this.forces.callTo(this.zone, "top");
    } catch (failure) {
      this.power.cut();
      throw failure;
    }
  }
}
