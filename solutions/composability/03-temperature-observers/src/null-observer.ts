import type { TemperatureObserver } from "./temperature-observer.js";

export class NullObserver implements TemperatureObserver {
  notify(_current: number, _mean: number): void {}
}
