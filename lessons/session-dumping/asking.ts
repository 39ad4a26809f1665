export interface Dish {
  getIngredient(): string;
  getGrams(): number;
}

export function shoppingLines(dishes: Dish[]): string[] {
  return dishes.map((dish) => `${dish.getGrams()} g ${dish.getIngredient()}`);
}

export function weightOf(dishes: Dish[]): number {
  return dishes.reduce((sum, dish) => sum + dish.getGrams(), 0);
}
