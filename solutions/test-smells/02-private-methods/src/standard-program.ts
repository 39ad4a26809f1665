import type { Dish } from "./dish.js";
import type { Tub } from "./hardware.js";
import { type Phase, runPhase } from "./phase.js";
import type { WashingProgram } from "./washing-program.js";

const PREWASH: Phase = { celsius: 35, minutes: 10 };
const HOT_WASH: Phase = { celsius: 65, minutes: 30 };
const GENTLE_WASH: Phase = { ...HOT_WASH, celsius: 45 };

export class StandardProgram implements WashingProgram {
  constructor(private readonly tub: Tub) {}

  wash(dishes: readonly Dish[]): void {
    if (dishes.some((dish) => dish.isGreasy)) runPhase(this.tub, PREWASH);
    runPhase(this.tub, dishes.some((dish) => dish.isFragile) ? GENTLE_WASH : HOT_WASH);
  }
}
