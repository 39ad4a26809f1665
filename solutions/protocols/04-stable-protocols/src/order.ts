import type { Warehouse } from "./warehouse.js";

export interface Order {
  reserveBy(warehouse: Warehouse): void;
}
