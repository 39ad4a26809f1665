import type { Gates, Power, Sirens, SpecialForces } from "../site.js";

export class WiredDetector {
  constructor(
    private readonly zone: string,
    private readonly gates: Gates,
    private readonly sirens: Sirens,
    private readonly forces: SpecialForces,
    private readonly power: Power,
  ) {}

  see(kilograms: number): void {
    if (kilograms < 30) {
      return;
    }
    try {
      this.gates.close();
      this.sirens.sound();
      this.forces.callTo(this.zone, "top");
    } catch (failure) {
      this.power.cut();
      throw failure;
    }
  }
}
