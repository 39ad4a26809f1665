// #region side
export interface Shopping {
  buy(ingredient: string, grams: number): void;
}

export interface Dish {
  addTo(shopping: Shopping): void;
}

export class SideDish implements Dish {
  constructor(
    private readonly ingredient: string,
    private readonly grams: number,
  ) {}

  addTo(shopping: Shopping): void {
    shopping.buy(this.ingredient, this.grams);
  }
}
// #endregion

// #region menu
export class Menu implements Dish {
  constructor(private readonly dishes: Dish[]) {}

  addTo(shopping: Shopping): void {
    for (const dish of this.dishes) dish.addTo(shopping);
  }
}

export class Leftovers implements Dish {
  addTo(): void {}
}
// #endregion
