export interface Item {
  grams: number;
  isAbroad: boolean;
  isTracked: boolean;
}
