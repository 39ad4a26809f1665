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

  placeOrder(login: string, password: string, order: Order): void {
    if (this.guard.loginWith(login, password)) {
      order.reserveBy(this.warehouse);
      this.screen.showReserved();
    } else {
      this.screen.showAccessDenied();
    }
  }
}
