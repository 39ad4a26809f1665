import type { Warehouse } from "./given/vendor/warehouse.js";
export interface Stock {
  level(item: string): number;
  change(item: string, by: number): void;
}
export const stockIn = (warehouse: Warehouse): Stock => ({
  level: (item) => warehouse.lookUp(item)?.onHand ?? 0,
  change(item, change) {
    if (change !== 0) warehouse.post({ item, change });
  },
});
