import type { Dish } from "../dish.js";
import type { Panel, Tub } from "../hardware.js";

export class AllInOneDishwasher {
  private dishes: Dish[] = [];

  constructor(
    private readonly capacityGrams: number,
    private readonly tub: Tub,
    private readonly panel: Panel,
  ) {}

  load(dish: Dish): void {
    this.dishes.push(dish);
  }

  start(): void {
    if (this.dishes.length === 0) return;
    if (this.dishes.reduce((total, dish) => total + dish.grams, 0) >= this.capacityGrams) {
      this.panel.showOverload();
      return;
    }
    this.wash(this.dishes);
    this.dishes = [];
  }

  private wash(dishes: Dish[]): void {
    if (dishes.some((dish) => dish.isGreasy)) {
      try {
        this.tub.fill(35);
        this.tub.spray(10);
      } finally {
        this.tub.drain();
      }
    }
    try {
      this.tub.fill(this.temperatureFor(dishes));
      this.tub.spray(30);
    } finally {
      this.tub.drain();
    }
  }

  private temperatureFor(dishes: Dish[]): number {
    return dishes.some((dish) => dish.isFragile) ? 45 : 65;
  }
}
