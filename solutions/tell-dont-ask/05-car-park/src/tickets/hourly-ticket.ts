import type { Clock } from "../given/devices.js";
import type { Checkpoint, Ticket } from "../ticket.js";

const centsAnHour = 200;
const freeMinutes = 15;

export class HourlyTicket implements Ticket {
  constructor(
    private readonly arrival: Date,
    private readonly clock: Clock,
    private readonly cancel: () => void,
  ) {}

  presentAt(checkpoint: Checkpoint): void {
    const minutes = (this.clock.now().getTime() - this.arrival.getTime()) / 60_000;
    checkpoint.accept(minutes <= freeMinutes ? 0 : Math.ceil(minutes / 60) * centsAnHour, this.cancel);
  }
}
