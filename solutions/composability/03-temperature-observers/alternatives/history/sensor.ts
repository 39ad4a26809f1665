import { NullObserver } from "./null-observer.js";
import type { TemperatureObserver } from "./temperature-observer.js";
import type { Thermometer } from "./thermometer.js";

export class Sensor {
  readonly #probe: Thermometer;
  readonly #history: number[] = [];
  #listener: TemperatureObserver = new NullObserver();

  constructor(thermometer: Thermometer) {
    this.#probe = thermometer;
  }

  register(observer: TemperatureObserver): void {
    this.#listener = observer;
  }

  measure(): void {
    try {
      this.#history.push(this.#probe.read());
    } catch {
      return; // The next measurement may have better luck.
    }
    this.reportLatestTo(this.#listener);
  }

  reportLatestTo(observer: TemperatureObserver): void {
    for (const latest of this.#history.slice(-1)) {
      observer.notify(latest, this.#history.reduceRight((sum, reading) => sum + reading) / this.#history.length);
    }
  }
}
