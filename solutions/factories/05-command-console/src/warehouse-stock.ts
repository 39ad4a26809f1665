import type { Warehouse } from "./given/vendor/warehouse.js";
import type { Stock } from "./stock.js";

export class WarehouseStock implements Stock {
  constructor(private readonly warehouse: Warehouse) {}

  levelOf(item: string): number {
    return this.warehouse.lookUp(item)?.onHand ?? 0;
  }

  change(item: string, by: number): void {
    this.warehouse.post({ item, change: by });
  }
}
