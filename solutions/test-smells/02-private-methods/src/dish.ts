export interface Dish {
  readonly grams: number;
  readonly isGreasy: boolean;
  readonly isFragile: boolean;
}
