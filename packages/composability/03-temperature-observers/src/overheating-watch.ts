import type { IncidentFactory } from "./incident.js";
import type { TemperatureObserver } from "./temperature-observer.js";

export class OverheatingWatch implements TemperatureObserver {
  constructor(
    private readonly limit: number,
    private readonly incidents: IncidentFactory,
  ) {}

  notify(_current: number, _mean: number): void {
    throw new Error("Not implemented yet");
  }
}
