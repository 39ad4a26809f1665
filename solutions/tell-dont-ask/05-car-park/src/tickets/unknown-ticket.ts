import type { Checkpoint, Ticket } from "../ticket.js";

export class UnknownTicket implements Ticket {
  presentAt(checkpoint: Checkpoint): void {
    checkpoint.refuse("unknown");
  }
}
