import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Journey, type Stop } from "../src/index.js";

describe("Journey", () => {
  it("should have the departure and the stops that it was created with", () => {
    // GIVEN
    const [departure, stops] = [Any.date(), Any.arrayOf(anyStop)];

    // WHEN
    const journey = new Journey(departure, stops);

    // THEN
    expect(journey.departure()).toEqual(departure);
    expect(journey.stops()).toEqual(stops);
  });

  it("should leave later when it is delayed", () => {
    // GIVEN
    const [departure, minutes] = [Any.date(), Any.integer()];
    const expected = new Date(departure.getTime() + minutes * 60_000);

    // WHEN
    const delayed = new Journey(departure, Any.arrayOf(anyStop)).delayedBy(minutes);

    // THEN
    expect(delayed.departure()).toEqual(expected);
  });

  it("should be extended to another stop", () => {
    // GIVEN
    const [first, last] = [anyStop(), anyStop()];

    // WHEN
    const extended = new Journey(Any.date(), [first]).extendedTo(last);

    // THEN
    expect(extended.stops()).toEqual([first, last]);
  });

  it("should be reversed", () => {
    // GIVEN
    const [first, last] = [anyStop(), anyStop()];

    // WHEN
    const reversed = new Journey(Any.date(), [first, last]).reversed();

    // THEN
    expect(reversed.stops()).toEqual([last, first]);
  });

  it("should list its stations by name", () => {
    // GIVEN
    const stops = ["Leeds", "York", "Derby"].map((station) => ({ ...anyStop(), station }));

    // WHEN
    const stations = new Journey(Any.date(), stops).stationsByName();

    // THEN
    expect(stations).toEqual(["Derby", "Leeds", "York"]);
  });

  it("should equal a journey with the same departure and stops", () => {
    // GIVEN
    const [departure, stops] = [Any.date(), Any.arrayOf(anyStop)];

    // THEN
    expect(new Journey(departure, stops).equals(new Journey(departure, stops))).toBe(true);
  });
});

function anyStop(): Stop {
  return { station: Any.string(), platform: Any.integer() };
}
