import type { Checkpoint, Ticket } from "../ticket.js";

const centsAKwh = 40;

export class WithCharging implements Ticket {
  constructor(
    private readonly ticket: Ticket,
    private readonly kwh: number,
    private readonly resetMeter: () => void,
  ) {}

  presentAt(checkpoint: Checkpoint): void {
    this.ticket.presentAt({
      accept: (cents, onLeaving) =>
        checkpoint.accept(cents + this.kwh * centsAKwh, () => {
          this.resetMeter();
          onLeaving();
        }),
      refuse: (problem) => checkpoint.refuse(problem),
    });
  }
}
