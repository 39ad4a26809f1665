import type { Dish } from "./dish.js";
import type { Panel } from "./hardware.js";
import type { WashingProgram } from "./washing-program.js";

export class Dishwasher {
  constructor(
    private readonly capacityGrams: number,
    private readonly program: WashingProgram,
    private readonly panel: Panel,
  ) {}

  load(_dish: Dish): void {
    throw new Error("Not implemented yet");
  }

  start(): void {
    throw new Error("Not implemented yet");
  }
}
