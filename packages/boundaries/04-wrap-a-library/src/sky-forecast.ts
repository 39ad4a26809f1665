import type { Forecast } from "./forecast.js";
import type { SkyClient } from "./given/vendor/sky-client.js";

export class SkyForecast implements Forecast {
  constructor(private readonly client: SkyClient) {}

  async temperaturesAt(_station: string): Promise<number[]> {
    throw new Error("Not implemented yet");
  }
}
