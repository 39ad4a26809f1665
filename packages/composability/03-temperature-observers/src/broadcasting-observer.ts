import type { TemperatureObserver } from "./temperature-observer.js";

export class BroadcastingObserver implements TemperatureObserver {
  constructor(private readonly observers: readonly TemperatureObserver[]) {}

  notify(_current: number, _mean: number): void {
    throw new Error("Not implemented yet");
  }
}
