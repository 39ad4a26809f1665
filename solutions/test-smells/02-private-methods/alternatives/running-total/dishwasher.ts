import type { Dish } from "./dish.js";
import type { Panel } from "./hardware.js";
import type { WashingProgram } from "./washing-program.js";

export class Dishwasher {
  readonly #rack: Dish[] = [];
  #grams = 0;

  constructor(
    private readonly limit: number,
    private readonly cycle: WashingProgram,
    private readonly display: Panel,
  ) {}

  load(dish: Dish): void {
    this.#rack.push({ ...dish });
    this.#grams += dish.grams;
  }

  start(): void {
    if (this.#rack.length === 0) return;
    if (this.#grams >= this.limit) return this.display.showOverload();

    this.cycle.wash([...this.#rack]);
    this.#rack.length = 0;
    this.#grams = 0;
  }
}
