import type { Dish } from "./dish.js";
import type { Panel } from "./hardware.js";
import type { WashingProgram } from "./washing-program.js";

export class Dishwasher {
  private dishes: readonly Dish[] = [];

  constructor(
    private readonly capacityGrams: number,
    private readonly program: WashingProgram,
    private readonly panel: Panel,
  ) {}

  load(dish: Dish): void {
    this.dishes = [...this.dishes, dish];
  }

  start(): void {
    if (this.dishes.length === 0) return;

    if (this.loadGrams() < this.capacityGrams) {
      this.program.wash(this.dishes);
      this.dishes = [];
    } else {
      this.panel.showOverload();
    }
  }

  private loadGrams(): number {
    return this.dishes.reduce((total, dish) => total + dish.grams, 0);
  }
}
