import type { Dish } from "./dish.js";
import type { Tub } from "./hardware.js";
import type { WashingProgram } from "./washing-program.js";

export class QuickProgram implements WashingProgram {
  constructor(private readonly tub: Tub) {}

  wash(_dishes: readonly Dish[]): void {
    throw new Error("Not implemented yet");
  }
}
