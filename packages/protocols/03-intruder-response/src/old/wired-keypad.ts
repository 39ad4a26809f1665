import type { Lock } from "../keypad.js";
import type { Gates, Power, Sirens, SpecialForces } from "../site.js";

export class WiredKeypad {
  private wrongInARow = 0;

  constructor(
    private readonly zone: string,
    private readonly rightCode: string,
    private readonly lock: Lock,
    private readonly gates: Gates,
    private readonly sirens: Sirens,
    private readonly forces: SpecialForces,
    private readonly power: Power,
  ) {}

  enter(code: string): void {
    if (code === this.rightCode) {
      this.wrongInARow = 0;
      this.lock.release();
      return;
    }
    this.wrongInARow += 1;
    if (this.wrongInARow === 3) {
      this.wrongInARow = 0;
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
}
