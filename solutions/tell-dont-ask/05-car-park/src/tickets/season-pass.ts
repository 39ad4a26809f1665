import type { Clock } from "../given/devices.js";
import type { Checkpoint, Ticket } from "../ticket.js";

export class SeasonPass implements Ticket {
  constructor(
    private readonly end: Date,
    private readonly clock: Clock,
  ) {}

  presentAt(checkpoint: Checkpoint): void {
    if (this.clock.now() < this.end) checkpoint.accept(0, () => {});
    else checkpoint.refuse("expired");
  }
}
