import type { TemperatureObserver } from "./temperature-observer.js";

export class BroadcastingObserver implements TemperatureObserver {
  constructor(private readonly observers: readonly TemperatureObserver[]) {}

  notify(current: number, mean: number): void {
    for (const observer of this.observers) {
      observer.notify(current, mean);
    }
  }
}
