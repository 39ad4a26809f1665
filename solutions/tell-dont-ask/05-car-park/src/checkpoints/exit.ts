import type { Barrier, Display, Problem, Terminal } from "../given/devices.js";
import type { Checkpoint } from "../ticket.js";

export class Exit implements Checkpoint {
  constructor(
    private readonly terminal: Terminal,
    private readonly barrier: Barrier,
    private readonly display: Display,
  ) {}

  accept(cents: number, onLeaving: () => void): void {
    if (cents > 0 && this.terminal.charge(cents) === "declined") {
      this.refuse("declined");
      return;
    }
    this.barrier.open();
    onLeaving();
  }

  refuse(problem: Problem): void {
    this.display.showProblem(problem);
  }
}
