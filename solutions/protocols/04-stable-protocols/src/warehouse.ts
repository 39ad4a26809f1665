export interface Warehouse {
  hold(item: string, quantity: number): void;
  send(item: string, quantity: number, address: string): void;
}
