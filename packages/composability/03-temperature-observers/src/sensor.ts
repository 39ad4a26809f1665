import type { TemperatureObserver } from "./temperature-observer.js";
import type { Thermometer } from "./thermometer.js";

export class Sensor {
  constructor(private readonly thermometer: Thermometer) {}

  register(_observer: TemperatureObserver): void {
    throw new Error("Not implemented yet");
  }

  measure(): void {
    throw new Error("Not implemented yet");
  }

  reportLatestTo(_observer: TemperatureObserver): void {
    throw new Error("Not implemented yet");
  }
}
