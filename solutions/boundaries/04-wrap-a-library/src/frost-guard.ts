import type { Crew } from "./crew.js";
import type { Forecast } from "./forecast.js";

export class FrostGuard {
  constructor(
    private readonly forecast: Forecast,
    private readonly crew: Crew,
  ) {}

  async check(station: string): Promise<void> {
    const temperatures = await this.forecast.temperaturesAt(station);
    if (temperatures.length === 0) this.crew.goAndLook();
    else if (temperatures.some((celsius) => celsius <= 0)) this.crew.lightHeaters();
    else this.crew.standDown();
  }
}
