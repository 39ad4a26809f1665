import type { IncidentFactory } from "./incident.js";
import type { TemperatureObserver } from "./temperature-observer.js";

export class OverheatingWatch implements TemperatureObserver {
  constructor(
    private readonly limit: number,
    private readonly incidents: IncidentFactory,
  ) {}

  notify(current: number, _mean: number): void {
    if (current <= this.limit) return;
    const incident = this.incidents.createFor(current);
    incident.raise();
  }
}
