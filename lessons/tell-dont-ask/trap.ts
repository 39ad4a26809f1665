export interface Target {
  takeHit(damage: number): void;
}

export class Trap {
  constructor(private readonly damage: number) {}

  springOn(target: Target): void {
    target.takeHit(this.damage);
  }
}
