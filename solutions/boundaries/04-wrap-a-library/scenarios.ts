import { awkward, fc, scenario, watch } from "@redbar/testkit/scenarios";
import { SkyClient } from "./src/given/vendor/sky-client.js";

type Code = typeof import("./src/index.js");

const night = fc.record({
  temperatures: fc.array(fc.constantFrom(5, 0.5, 0.01, 12, 0, -0.01, -3), { maxLength: 4 }),
  fails: fc.constantFrom(false, false, false, true),
  error: awkward.thrown(),
});
const known = awkward.integer(25000, 30000, 27315);
const hoursOf = (hour: fc.Arbitrary<number | null>): fc.Arbitrary<(number | null)[]> =>
  fc.array(hour, { maxLength: 13, size: "max" });
const badStatuses = [503, 500, 429, 410, 403, 401, 400, 304, 206, 204];
const outage = fc.record({ fromHour: fc.constantFrom(0, 3, 6), status: fc.constantFrom(...badStatuses) });

export default [
  scenario({
    name: "one guard on several nights",
    input: fc.record({ station: awkward.word(), nights: fc.array(night, { minLength: 1, maxLength: 3 }) }),
    async play({ FrostGuard }: Code, { station, nights }, world) {
      let tonight = nights[0];
      const forecast = world.role("forecast", {
        temperaturesAt: (asked: string) =>
          tonight.fails
            ? Promise.reject(tonight.error)
            : Promise.resolve(asked === station ? [...tonight.temperatures] : []),
      });
      const guard = new FrostGuard(forecast, world.spy("crew", { lightHeaters() {}, standDown() {}, goAndLook() {} }));

      for (tonight of nights) {
        const { temperatures, fails, error } = tonight;
        const rule = fails ? 4 : temperatures.length === 0 ? 3 : Math.min(...temperatures) <= 0 ? 1 : 2;
        const check = watch(() => guard.check(station));
        await world.settle();
        world.compare(rule, "what the crew was told", world.heard());
        world.compare(rule, "how check ended", check.state);
        if (fails) world.check(4, "check rejects with the forecast's error", check.error === error);
      }
    },
  }),

  scenario({
    name: "the real client, asked twice",
    input: fc.record({
      hours: fc.oneof(hoursOf(known), hoursOf(fc.oneof(known, fc.constant(null)))),
      outage: fc.oneof(fc.constant(undefined), outage),
    }),
    examples: badStatuses.map((status) => ({ hours: [27315], outage: { fromHour: 0 as const, status } })),
    async play({ SkyForecast, ForecastUnavailable }: Code, { hours, outage }, world) {
      const sandbox = { stations: { hill: hours }, outage };
      world.note(`client is new SkyClient(${JSON.stringify(sandbox)})`);
      const forecast = new SkyForecast(new SkyClient(sandbox));
      const isDown = outage !== undefined && outage.fromHour < Math.max(1, hours.length);

      for (const station of ["hill", "valley", "hill"]) {
        const answer = watch(() => forecast.temperaturesAt(station));
        await world.settle();
        const { state, value, error } = answer;
        const fails = station === "hill" ? isDown : outage?.fromHour === 0;
        const rule = fails ? 9 : station !== "hill" ? 8 : hours.includes(null) ? 7 : hours.length > 3 ? 6 : 5;
        world.compare(rule, "how it ended", error instanceof ForecastUnavailable ? "ForecastUnavailable" : state);
        world.compare(
          rule,
          "the temperatures",
          value?.map((celsius) => Math.round(celsius * 1e6) / 1e6),
        );
      }
    },
  }),
];
