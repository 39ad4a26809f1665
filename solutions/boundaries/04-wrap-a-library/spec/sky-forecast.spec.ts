import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { SkyClient, type SkySandbox } from "../src/given/vendor/sky-client.js";
import { ForecastUnavailable, SkyForecast } from "../src/index.js";

const ZERO = 27315;

function forecastOf(hours: (number | null)[], outage?: SkySandbox["outage"]): Promise<number[]> {
  const station = Any.string();
  return new SkyForecast(new SkyClient({ stations: { [station]: hours }, outage })).temperaturesAt(station);
}

const closeTo = (temperatures: number[]): unknown[] => temperatures.map((celsius) => expect.closeTo(celsius, 5));

describe("SkyForecast", () => {
  it("should give the temperatures in Celsius, in order (rule 5)", async () => {
    expect(await forecastOf([27465, ZERO, 27115])).toEqual(closeTo([1.5, 0, -2]));
  });

  it("should give the temperatures of all pages (rule 6)", async () => {
    const night = [7, 6, 5, 4, 3, 2, 1];

    expect(await forecastOf(night.map((celsius) => ZERO + 100 * celsius))).toEqual(closeTo(night));
  });

  it("should leave out hours with no temperature (rule 7)", async () => {
    expect(await forecastOf([null, ZERO + 100, null])).toEqual(closeTo([1]));
  });

  it("should give no temperatures for an unknown station (rule 8)", async () => {
    const forecast = new SkyForecast(new SkyClient({ stations: {} }));

    expect(await forecast.temperaturesAt(Any.string())).toEqual([]);
  });

  it.each([
    [503, 0],
    [429, 3],
  ])("should be unavailable on a status of %i from hour %i on (rule 9)", async (status, fromHour) => {
    const asking = forecastOf([ZERO, ZERO, ZERO, ZERO], { status, fromHour });

    await expect(asking).rejects.toBeInstanceOf(ForecastUnavailable);
  });
});
