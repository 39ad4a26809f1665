import type { Screen } from "../screen.js";
import type { Warehouse } from "../warehouse.js";
import type { LoginForm } from "./login-form.js";
import type { OrderForm } from "./order-form.js";

export class YardKiosk {
  constructor(
    private readonly loginForm: LoginForm,
    private readonly orderForm: OrderForm,
    private readonly warehouse: Warehouse,
    private readonly screen: Screen,
  ) {}

  orderPickup(login: string, password: string, item: string, quantity: number): void {
    this.loginForm.setLogin(login);
    this.loginForm.setPassword(password);
    if (!this.loginForm.logIn()) {
      this.screen.showAccessDenied();
      return;
    }
    this.orderForm.setItem(item);
    this.orderForm.setQuantity(quantity);
    this.orderForm.setAddress(undefined);
    this.orderForm.setWarehouse(this.warehouse);
    this.orderForm.reserve();
    this.screen.showReserved();
  }

  orderDelivery(login: string, password: string, item: string, quantity: number, address: string): void {
    this.loginForm.setLogin(login);
    this.loginForm.setPassword(password);
    if (!this.loginForm.logIn()) {
      this.screen.showAccessDenied();
      return;
    }
    this.orderForm.setItem(item);
    this.orderForm.setQuantity(quantity);
    this.orderForm.setAddress(address);
    this.orderForm.setWarehouse(this.warehouse);
    this.orderForm.reserve();
    this.screen.showReserved();
  }
}
