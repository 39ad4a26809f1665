import type { AccessGuard } from "./access-guard.js";
import type { Order } from "./order.js";
import type { Screen } from "./screen.js";
import type { Warehouse } from "./warehouse.js";

export class Kiosk {
  constructor(
    private readonly guard: AccessGuard,
    private readonly warehouse: Warehouse,
    private readonly screen: Screen,
  ) {}

  placeOrder(_login: string, _password: string, _order: Order): void {
    throw new Error("Not implemented yet");
  }
}
