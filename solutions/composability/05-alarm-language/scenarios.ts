import { awkward, fc, scenario } from "@redbar/testkit/scenarios";
import type { Alarm, AlarmLanguage } from "./src/index.js";

type Code = typeof import("./src/index.js");

const number = fc.oneof(fc.constantFrom("112", "997", "007", "+48 22 555-01-00"), awkward.phrase());
const phrase = fc.record({
  word: fc.constantFrom(
    "makesLoudNoise",
    "calls",
    "both",
    "allOf",
    "dependingOnTimeOfDay",
    "byDay",
    "byNight",
    "neither",
  ),
  numbers: fc.uniqueArray(number, { maxLength: 6 }),
  count: fc.nat(6),
});
const rules = {
  makesLoudNoise: 1,
  calls: 2,
  both: 3,
  allOf: 4,
  dependingOnTimeOfDay: 5,
  byDay: 6,
  byNight: 6,
  neither: 6,
};

/** What an alarm does at each time: the numbers that it calls, and the sirens that it starts. */
type Plan = Record<"byDay" | "byNight", (string | symbol)[]>;

const always = (steps: Plan["byDay"]): Plan => ({ byDay: steps, byNight: steps });
const allOf = (...plans: Plan[]): Plan => ({
  byDay: plans.flatMap(({ byDay }) => byDay),
  byNight: plans.flatMap(({ byNight }) => byNight),
});
const onPaper: AlarmLanguage<Plan> = {
  makesLoudNoise: () => always([Symbol()]),
  calls: (...numbers) => always(numbers),
  both: (first, second) => allOf(first, second),
  allOf,
  dependingOnTimeOfDay: ({ byDay, byNight }) => ({ byDay: byDay?.byDay ?? [], byNight: byNight?.byNight ?? [] }),
};

export default [
  scenario({
    name: "the alarms of several words are used as days and nights pass",
    input: fc.record({
      phrases: fc.array(phrase, { minLength: 1, maxLength: 4 }),
      madeAtNight: fc.boolean(),
      steps: fc.array(fc.record({ command: fc.constantFrom("trigger", "disable"), night: fc.boolean() }), {
        minLength: 1,
        maxLength: 5,
      }),
    }),
    runs: 100,
    play({ workingAlarms }: Code, { phrases, madeAtNight, steps }, world) {
      let [isNight, sirens, parts] = [madeAtNight, 0, 0];
      const { makesLoudNoise, calls, both, allOf, dependingOnTimeOfDay } = workingAlarms(
        world.spy("equipment", {
          phone: world.spy("phone", { call() {} }),
          timeOfDay: world.role("timeOfDay", { isNight: () => isNight }),
          installSiren: () => world.spy(`siren${++sirens}`, { start() {}, stop() {} }),
        }),
      );
      const part = (): Alarm => world.spy(`alarm${++parts}`, { trigger() {}, disable() {} });

      const alarms = phrases.map(({ word, numbers, count }) => {
        const alarm = {
          makesLoudNoise: () => makesLoudNoise(),
          calls: () => calls(...numbers),
          both: () => both(part(), part()),
          allOf: () => allOf(...Array.from({ length: count }, part)),
          dependingOnTimeOfDay: () => dependingOnTimeOfDay({ byDay: part(), byNight: part() }),
          byDay: () => dependingOnTimeOfDay({ byDay: part() }),
          byNight: () => dependingOnTimeOfDay({ byDay: undefined, byNight: part() }),
          neither: () => dependingOnTimeOfDay({}),
        }[word]();
        world.compare(1, "what the equipment was told while the alarm was made", world.heard());
        return { alarm, rule: rules[word] };
      });

      for (const { command, night } of steps) {
        if (night !== isNight) world.note(night ? "night falls" : "the sun rises");
        isNight = night;
        for (const { alarm, rule } of alarms) {
          alarm[command]();
          if (command === "trigger") world.compare(rule, "the commands", world.heard());
          else world.compare(rule, "the commands, sorted", world.heard().sort());
        }
      }
    },
  }),

  scenario({
    name: "the campus is written in a language of plans",
    input: fc.uniqueArray(number, { minLength: 2, maxLength: 2 }),
    runs: 15,
    play({ secureCampus }: Code, [guards, police], world) {
      const campus = secureCampus(onPaper, { guards, police });
      const buildings = ["office", "storage", "guardsBuilding", "laboratory"] as const;
      for (const building of buildings)
        for (const time of ["byDay", "byNight"] as const) {
          const steps = campus[building][time].map((step) => (typeof step === "string" ? `calls ${step}` : "is loud"));
          world.compare(building === "laboratory" ? 8 : 7, `what ${building} does ${time}`, steps);
        }
      const sirens = buildings.flatMap((building) =>
        [...new Set(Object.values(campus[building]).flat())].filter((step) => typeof step === "symbol"),
      );
      world.check(9, "each building has a siren of its own", new Set(sirens).size === sirens.length);
    },
  }),
];
