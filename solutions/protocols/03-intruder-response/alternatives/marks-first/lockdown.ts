import type { IntruderResponse } from "./intruder-response.js";
import type { Gates, Power, Sirens, SpecialForces } from "./site.js";

export class Lockdown implements IntruderResponse {
  readonly #steps: ((zone: string) => void)[];
  readonly #mains: Power;

  constructor(gates: Gates, sirens: Sirens, forces: SpecialForces, power: Power) {
    this.#steps = [() => gates.close(), () => sirens.sound(), (zone) => forces.callTo(zone, "top")];
    this.#mains = power;
  }

  intruderIn(zone: string): void {
    try {
      this.#steps.forEach((step) => step(zone));
    } catch (error) {
      try {
        this.#mains.cut();
      } catch (second) {
        throw new AggregateError([error, second], "The site is open", { cause: second });
      }
      throw error;
    }
  }
}
