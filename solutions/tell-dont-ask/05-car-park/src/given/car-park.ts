/** What the scanners call. */
export interface CarPark {
  showPrice(code: string): void;
  leave(code: string): void;
}
