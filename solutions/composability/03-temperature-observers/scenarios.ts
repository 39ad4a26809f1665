import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import type { TemperatureObserver } from "./src/index.js";

type Code = typeof import("./src/index.js");

const reading = fc.oneof({ withCrossShrink: true }, fc.integer({ min: -2, max: 2 }), awkward.number(-90, 150));
const names = ["display", "technician", "logger"];

/** The mean's last decimal places are open, so one that is close enough counts as exact. */
function upToRounding(mean: number, readings: number[]): number {
  const exact = readings.reduce((total, each) => total + each, 0) / readings.length;
  return Math.abs(mean - exact) < 1e-6 ? exact : mean;
}

export default [
  scenario({
    name: "one observer hears each measurement",
    input: fc.array(reading, { minLength: 1, maxLength: 8 }),
    runs: 20,
    play({ Sensor }: Code, values, world) {
      const readings: number[] = [];
      const notified: number[][] = [];
      const sensor = new Sensor(world.role("thermometer", { read: () => readings[readings.length - 1] }));
      const notify = (current: number, mean: number): void =>
        void notified.push([current, upToRounding(mean, readings)]);
      sensor.register(world.role("display", { notify }));
      for (const value of values) {
        readings.push(value);
        sensor.measure();
        world.compare(1, "the readings and the means that the display got", notified.splice(0));
      }
    },
  }),

  scenario({
    name: "a sensor measures while observers come and go",
    input: fc.array(
      fc.record({
        step: fc.constantFrom("measure", "measure", "register", "reportLatestTo"),
        reading,
        observer: fc.nat(names.length - 1),
      }),
      { minLength: 1, maxLength: 12 },
    ),
    runs: 90,
    play({ Sensor }: Code, steps, world) {
      const readings: number[] = [];
      const notified: { observer: string; current: number; mean: number }[] = [];
      let next = 0;
      const sensor = new Sensor(world.spy("thermometer", { read: () => next }));
      const observers = names.map((observer) =>
        world.role<TemperatureObserver>(observer, {
          notify: (current, mean) => void notified.push({ observer, current, mean: upToRounding(mean, readings) }),
        }),
      );

      // A measurement shows what the steps before it did, so it is judged by the rule of the last such step.
      let [isObserved, ruleOfMeasure] = [false, 1];
      for (const { step, reading, observer } of steps) {
        let rule = { measure: isObserved ? ruleOfMeasure : 2, register: 3, reportLatestTo: 4 }[step];
        if (step === "measure") {
          readings.push((next = reading));
          sensor.measure();
        } else {
          if (step === "reportLatestTo" && readings.length === 0) rule = 5;
          if (step === "reportLatestTo" || isObserved) ruleOfMeasure = rule;
          else if (readings.length > 0) ruleOfMeasure = 2;
          isObserved ||= step === "register";
          sensor[step](observers[observer]);
        }
        world.compare(rule, "the calls to the thermometer", world.heard());
        world.compare(rule, "the notifications", notified.splice(0));
      }
    },
  }),

  scenario({
    name: "a sensor measures for a long time, and its observer asks for the latest",
    input: fc.record({ count: fc.constantFrom(1, 3, 30, 1100), first: reading }),
    runs: 8,
    play({ Sensor }: Code, { count, first }, world) {
      const readings = Array.from({ length: count }, (_, index) => first + index / 8);
      const waiting = [...readings];
      const sensor = new Sensor(world.role("thermometer", { read: () => waiting.shift() ?? NaN }));
      const notified: number[][] = [];
      const notify = (current: number, mean: number): void =>
        void notified.push([current, upToRounding(mean, readings)]);
      const technician = world.role("technician", { notify });

      for (let taken = 1; taken < count; taken++) sensor.measure();
      sensor.register(
        world.role("display", {
          notify: (current: number, mean: number) => (notify(current, mean), sensor.reportLatestTo(technician)),
        }),
      );
      sensor.measure();
      world.compare(1, "the reading and the mean that the display got", notified[0]);
      world.compare(4, "the readings and the means that the technician got", notified.slice(1));
    },
  }),

  scenario({
    name: "notifications are broadcast",
    input: fc.record({
      count: fc.nat(12),
      notices: fc.array(fc.tuple(reading, reading), { minLength: 1, maxLength: 3 }),
    }),
    runs: 20,
    play({ BroadcastingObserver, NullObserver }: Code, { count, notices }, world) {
      const observers = Array.from({ length: count }, (_, index) => world.spy(`observer${index + 1}`, { notify() {} }));
      const broadcast = new BroadcastingObserver(observers);
      for (const [current, mean] of [...notices, ...notices.slice(-1)]) {
        broadcast.notify(current, mean);
        world.compare(7, "the notifications", world.heard());
      }
      for (const [current, mean] of notices)
        world.compare(6, "what a NullObserver returns", new NullObserver().notify(current, mean));
    },
  }),

  scenario({
    name: "temperatures around the limit of a watch",
    input: fc.record({
      limit: fc.oneof(fc.constant(0), reading),
      notices: fc.array(
        fc.record({ over: fc.constantFrom(1, 0, -1, 0.25, -0.25, 0.001, 8, 100, -100), mean: reading }),
        {
          minLength: 1,
          maxLength: 6,
        },
      ),
    }),
    runs: 40,
    play({ OverheatingWatch }: Code, { limit, notices }, world) {
      const raised: { temperature: number; isNew: boolean }[] = [];
      let notice = 0;
      const incidents = world.role("incidents", {
        createFor(temperature: number) {
          const createdAt = notice;
          return world.role("incident", {
            raise: () => void raised.push({ temperature, isNew: createdAt === notice }),
          });
        },
      });
      const watch = new OverheatingWatch(limit, incidents);

      for (const [current, mean] of [...notices.map(({ over, mean }) => [limit + over, mean]), [0, 0]]) {
        notice++;
        watch.notify(current, mean);
        world.compare(current > limit ? 8 : 9, "the incidents that were raised", raised.splice(0));
      }
    },
  }),
];
