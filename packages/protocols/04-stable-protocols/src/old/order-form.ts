import type { Warehouse } from "../warehouse.js";

export class OrderForm {
  private item = "";
  private quantity = 0;
  private address: string | undefined;
  private warehouse: Warehouse | undefined;

  setItem(item: string): void {
    this.item = item;
  }

  setQuantity(quantity: number): void {
    this.quantity = quantity;
  }

  /** For deliveries. Remember to clear it for a pickup. */
  setAddress(address: string | undefined): void {
    this.address = address;
  }

  setWarehouse(warehouse: Warehouse): void {
    this.warehouse = warehouse;
  }

  /** Call all the setters first. */
  reserve(): void {
    if (this.address === undefined) {
      this.warehouse?.hold(this.item, this.quantity);
    } else {
      this.warehouse?.send(this.item, this.quantity, this.address);
    }
  }
}
