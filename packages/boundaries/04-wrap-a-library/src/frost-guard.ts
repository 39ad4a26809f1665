import type { Crew } from "./crew.js";
import type { Forecast } from "./forecast.js";

export class FrostGuard {
  constructor(
    private readonly forecast: Forecast,
    private readonly crew: Crew,
  ) {}

  async check(_station: string): Promise<void> {
    throw new Error("Not implemented yet");
  }
}
