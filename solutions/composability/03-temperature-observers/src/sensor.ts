import { NullObserver } from "./null-observer.js";
import type { TemperatureObserver } from "./temperature-observer.js";
import type { Thermometer } from "./thermometer.js";

export class Sensor {
  private observer: TemperatureObserver = new NullObserver();
  private latest?: number;
  private total = 0;
  private count = 0;

  constructor(private readonly thermometer: Thermometer) {}

  register(observer: TemperatureObserver): void {
    this.observer = observer;
  }

  measure(): void {
    this.latest = this.thermometer.read();
    this.total += this.latest;
    this.count += 1;
    this.reportLatestTo(this.observer);
  }

  reportLatestTo(observer: TemperatureObserver): void {
    if (this.latest === undefined) return;
    observer.notify(this.latest, this.total / this.count);
  }
}
