export interface Forecast {
  /** Tonight's temperatures, in °C. */
  temperaturesAt(station: string): Promise<number[]>;
}

export class ForecastUnavailable extends Error {}
