import { Any, expectValueLaws } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { Journey, type Stop } from "../src/index.js";

describe("A journey", () => {
  it("should have the departure and the stops that it was created with (rule 1)", () => {
    // GIVEN
    const home = anyStop();
    const [departure, stops] = [Any.date(), [home, anyStop(), home]];

    // WHEN
    const journey = new Journey(new Date(departure), structuredClone(stops));

    // THEN
    expect(contentOf(journey)).toEqual({ departure, stops });
  });

  it("should stay as it is when its creator changes what it was made of (rule 2)", () => {
    // GIVEN
    const [departure, stops] = [Any.date(), Any.arrayOf(anyStop)];
    const journey = new Journey(departure, stops);
    const before = contentOf(journey);

    // WHEN
    tamperWith(departure, stops);

    // THEN
    expect(contentOf(journey)).toEqual(before);
  });

  it("should stay as it is when a caller changes what it handed out (rule 3)", () => {
    // GIVEN
    const journey = anyJourney();
    const before = contentOf(journey);

    // WHEN
    tamperWith(journey.departure(), journey.stops());

    // THEN
    expect(contentOf(journey)).toEqual(before);
  });

  it("should give a later journey when it is delayed (rule 4)", () => {
    // GIVEN
    const [journey, minutes] = [anyJourney(), Any.integer()];
    const { departure, stops } = contentOf(journey);

    // WHEN
    const delayed = journey.delayedBy(minutes);

    // THEN
    expect(contentOf(delayed)).toEqual({ departure: new Date(departure.getTime() + minutes * 60_000), stops });
  });

  it("should give a longer journey, with its own copy of the stop, when it is extended (rule 5)", () => {
    // GIVEN
    const [journey, stop] = [anyJourney(), anyStop()];
    const { departure, stops } = contentOf(journey);
    const callersStop = { ...stop };

    // WHEN
    const extended = journey.extendedTo(callersStop);
    callersStop.platform = Any.integer();

    // THEN
    expect(contentOf(extended)).toEqual({ departure, stops: [...stops, stop] });
  });

  it("should give the way back when it is reversed (rule 6)", () => {
    // GIVEN
    const journey = anyJourney();
    const { departure, stops } = contentOf(journey);

    // WHEN
    const reversed = journey.reversed();

    // THEN
    expect(contentOf(reversed)).toEqual({ departure, stops: stops.toReversed() });
  });

  it("should list its stations in alphabetical order (rule 7)", () => {
    expect(aJourneyThrough("Leeds", "York", "Derby").stationsByName()).toEqual(["Derby", "Leeds", "York"]);
  });

  it.each<[string, (journey: Journey) => unknown]>([
    ["delayedBy", (journey) => journey.delayedBy(Any.integer())],
    ["extendedTo", (journey) => journey.extendedTo(anyStop())],
    ["reversed", (journey) => journey.reversed()],
    ["stationsByName", (journey) => journey.stationsByName()],
  ])("should stay as it is after %s (rule 8)", (_name, operation) => {
    // GIVEN
    const journey = aJourneyThrough("Leeds", "York", "Derby");
    const before = contentOf(journey);

    // WHEN
    operation(journey);

    // THEN
    expect(contentOf(journey)).toEqual(before);
  });

  it("should equal a journey with the same content, and no other (rule 9)", () => {
    // GIVEN
    const [departure, first, last] = [Any.date(), anyStop(), anyStop()];
    const through = (...stops: Stop[]) => new Journey(new Date(departure), structuredClone(stops));

    // THEN
    expectValueLaws({
      equal: [through(first, last), through(first, last)],
      different: [
        new Journey(new Date(departure.getTime() + 1), [first, last]),
        through(first),
        through(last, first),
        through(first, { ...last, station: Any.string() }),
        through(first, { ...last, platform: Any.integer() }),
      ],
    });
  });
});

function anyStop(): Stop {
  return { station: Any.string(), platform: Any.integer() };
}

function anyJourney() {
  return new Journey(Any.date(), Any.arrayOf(anyStop, 4));
}

function aJourneyThrough(...stations: string[]) {
  const stops = stations.map((station) => ({ ...anyStop(), station }));
  return new Journey(Any.date(), stops);
}

/** A deep copy, which keeps its content even if the journey has leaked its own objects. */
function contentOf(journey: Journey) {
  return structuredClone({ departure: journey.departure(), stops: journey.stops() });
}

function tamperWith(departure: Date, stops: Stop[]) {
  departure.setTime(Any.date().getTime());
  for (const stop of stops) stop.platform = Any.integer();
  stops.push(anyStop());
}
