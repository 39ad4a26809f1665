import { type Forecast, ForecastUnavailable } from "./forecast.js";
import type { SkyClient, SkyHour } from "./given/vendor/sky-client.js";

const OK = 200;
const UNKNOWN_STATION = 404;
const ZERO_CELSIUS = 27315;

export class SkyForecast implements Forecast {
  constructor(private readonly client: SkyClient) {}

  async temperaturesAt(station: string): Promise<number[]> {
    const hours = await this.hoursFrom(station);
    return hours.flatMap(({ tempCk }) => (tempCk === null ? [] : [(tempCk - ZERO_CELSIUS) / 100]));
  }

  private async hoursFrom(station: string, start?: number): Promise<SkyHour[]> {
    const { status, hours, cursor } = await this.client.fetchHours({ station, cursor: start });
    if (status !== OK && status !== UNKNOWN_STATION) throw new ForecastUnavailable(`Sky answered with ${status}`);
    return cursor === null ? hours : [...hours, ...(await this.hoursFrom(station, cursor))];
  }
}
