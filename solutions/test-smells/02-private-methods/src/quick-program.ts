import type { Dish } from "./dish.js";
import type { Tub } from "./hardware.js";
import { runPhase } from "./phase.js";
import type { WashingProgram } from "./washing-program.js";

const CELSIUS = 40;
const MINUTES_PER_DISH = 2;
const MOST_MINUTES = 15;

export class QuickProgram implements WashingProgram {
  constructor(private readonly tub: Tub) {}

  wash(dishes: readonly Dish[]): void {
    const minutes = Math.min(dishes.length * MINUTES_PER_DISH, MOST_MINUTES);
    runPhase(this.tub, { celsius: CELSIUS, minutes });
  }
}
