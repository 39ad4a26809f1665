import type { Target } from "./trap.js";

export interface HealthBar {
  show(health: number): void;
}

export class Knight implements Target {
  constructor(
    private health: number,
    private readonly armour: number,
    private readonly bar: HealthBar,
  ) {}

  takeHit(damage: number): void {
    this.health -= damage - this.armour;
    this.bar.show(this.health);
  }
}
