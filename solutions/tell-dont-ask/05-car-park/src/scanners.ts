import type { CarPark } from "./given/car-park.js";
import type { Checkpoint, Ticket } from "./ticket.js";

export interface Tickets {
  withCode(code: string): Ticket;
}

export class Scanners implements CarPark {
  constructor(
    private readonly tickets: Tickets,
    private readonly hall: Checkpoint,
    private readonly exit: Checkpoint,
  ) {}

  showPrice(code: string): void {
    this.tickets.withCode(code).presentAt(this.hall);
  }

  leave(code: string): void {
    this.tickets.withCode(code).presentAt(this.exit);
  }
}
