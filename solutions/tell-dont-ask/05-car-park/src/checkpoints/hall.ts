import type { Display, Problem } from "../given/devices.js";
import type { Checkpoint } from "../ticket.js";

export class Hall implements Checkpoint {
  constructor(private readonly display: Display) {}

  accept(cents: number): void {
    this.display.showPrice(cents);
  }

  refuse(problem: Problem): void {
    this.display.showProblem(problem);
  }
}
