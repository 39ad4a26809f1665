import type { Dish } from "./dish.js";

export interface WashingProgram {
  wash(dishes: readonly Dish[]): void;
}
