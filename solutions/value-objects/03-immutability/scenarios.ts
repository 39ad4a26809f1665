import { awkward, fc, outcomeOf, scenario } from "@redbar/testkit/scenarios";
import type { Journey, Stop } from "./src/index.js";

type Code = typeof import("./src/index.js");

const stop = fc.record({
  station: fc.constantFrom("York", "Leeds", "Derby", "Bath", "Bathgate"),
  platform: fc.constantFrom(1, 0, 2, 10),
});
const plan = fc.record({
  departure: awkward.integer(0, 4e12).map((milliseconds) => new Date(milliseconds)),
  stops: fc.array(stop, { maxLength: 6, size: "max" }),
});

const minutes = fc.oneof(awkward.integer(0, 100_000, 60, 1440), fc.constantFrom(0.5, 1.25));

const contentOf = (journey: Journey): unknown => ({ departure: journey.departure(), stops: journey.stops() });

function tamperWith(departure: Date, stops: Stop[]): void {
  departure.setTime(1234);
  for (const each of stops) Object.assign(each, { station: "Nowhere", platform: 99 });
  stops.push({ station: "Hull", platform: 3 });
}

export default [
  scenario({
    name: "a journey is used while all that went in or came out is changed",
    input: fc.record({ plan, minutes, last: stop }),
    runs: 50,
    play({ Journey }: Code, { plan: { departure, stops }, minutes, last }, world) {
      const journey = new Journey(departure, stops);
      const compare = (rule: number, what: string, which: Journey): void =>
        world.compare(
          rule,
          what,
          world.quietly(() => contentOf(which)),
        );
      compare(1, "the journey", journey);
      tamperWith(departure, stops);
      compare(2, "the journey, after its creator changed the Date, the array and the stops", journey);
      tamperWith(journey.departure(), journey.stops());
      compare(3, "the journey, after the caller changed those results", journey);

      compare(4, "the delayed journey", journey.delayedBy(minutes));
      compare(8, "the first journey", journey);
      const extended = journey.extendedTo(last);
      tamperWith(departure, [last]);
      compare(5, "the extended journey, after the caller changed the stop", extended);
      compare(8, "the first journey", journey);
      compare(6, "the reversed journey", journey.reversed());
      compare(8, "the first journey", journey);
      const stations = journey.stationsByName();
      world.compare(7, "the stations", [...stations]);
      // The list may be frozen.
      outcomeOf(() => stations.push("Hull"));
      world.compare(7, "the stations, after the caller changed the first list", journey.stationsByName());
      compare(8, "the first journey", journey);
    },
  }),

  scenario({
    name: "journeys that differ in one detail are compared",
    input: fc.record({ plan, other: stop, at: fc.nat(5) }),
    runs: 40,
    play({ Journey }: Code, { plan: { departure, stops }, other, at }, world) {
      const journey = new Journey(departure, stops);
      const changed = (detail: Partial<Stop>): Stop[] =>
        stops.map((each, index) => (index === at % stops.length ? { ...each, ...detail } : each));
      const routes = [
        stops.map(({ station, platform }) => ({ platform, station })),
        [...stops, other],
        stops.toReversed(),
        changed({ station: other.station }),
        changed({ platform: other.platform }),
      ];
      const others: [Date, Stop[]][] = routes.map((route) => [new Date(departure), route]);
      for (const [time, route] of [...others, [new Date(departure.getTime() + 1), stops] as const]) {
        const another = new Journey(time, route);
        world.compare(9, "equals, each way round", [journey.equals(another), another.equals(journey)]);
      }
    },
  }),
];
