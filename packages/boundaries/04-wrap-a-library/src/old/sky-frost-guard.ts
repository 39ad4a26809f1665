import type { Crew } from "../crew.js";
import { ForecastUnavailable } from "../forecast.js";
import type { SkyClient } from "../given/vendor/sky-client.js";

export class SkyFrostGuard {
  constructor(
    private readonly client: SkyClient,
    private readonly crew: Crew,
  ) {}

  async check(station: string): Promise<void> {
    const response = await this.client.fetchHours({ station });
    if (response.status === 404) return this.crew.goAndLook();
    if (response.status !== 200) throw new ForecastUnavailable(`Sky answered with ${response.status}`);
    if (response.hours.every(({ tempCk }) => tempCk === null)) return this.crew.goAndLook();
    if (response.hours.some(({ tempCk }) => tempCk !== null && tempCk <= 27315)) this.crew.lightHeaters();
    else this.crew.standDown();
  }
}
