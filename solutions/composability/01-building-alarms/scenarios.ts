import { awkward, fc, scenario, type World } from "@redbar/testkit/scenarios";
import type { Alarm, Site } from "./src/index.js";

type Code = typeof import("./src/index.js");

interface Kind {
  name: string;
  make(code: Code, site: Site, parts: [Alarm, Alarm]): Alarm;
  /** The rules for a trigger, for one at another time of day than the alarm was made at, and for disabling. */
  rules: [trigger: number, laterTrigger: number, disable: number];
}

const kinds: Kind[] = [
  { name: "LoudAlarm", rules: [1, 1, 1], make: (code, site) => new code.LoudAlarm(site.siren) },
  { name: "SilentAlarm", rules: [2, 2, 2], make: (code, site) => new code.SilentAlarm(site.phone, site.guardsNumber) },
  { name: "HybridAlarm", rules: [3, 3, 3], make: (code, _, parts) => new code.HybridAlarm(...parts) },
  {
    name: "DayNightAlarm",
    rules: [4, 4, 5],
    make: (code, site, parts) => new code.DayNightAlarm(site.timeOfDay, ...parts),
  },
  { name: "NoAlarm", rules: [6, 6, 6], make: (code) => new code.NoAlarm() },
  { name: "officeAlarm", rules: [7, 11, 11], make: (code, site) => code.officeAlarm(site) },
  { name: "storageAlarm", rules: [8, 8, 11], make: (code, site) => code.storageAlarm(site) },
  { name: "guardsBuildingAlarm", rules: [9, 9, 11], make: (code, site) => code.guardsBuildingAlarm(site) },
  { name: "canteenAlarm", rules: [10, 11, 11], make: (code, site) => code.canteenAlarm(site) },
];

const number = fc.oneof(fc.constantFrom("112", "007", "+48 22 555-01-00"), awkward.phrase());
const use = fc.record({
  sites: fc.array(fc.uniqueArray(number, { minLength: 2, maxLength: 2 }), { minLength: 1, maxLength: 2 }),
  madeAtNight: fc.boolean(),
  steps: fc.array(
    fc.record({ which: fc.nat(1), command: fc.constantFrom("trigger", "disable"), night: fc.boolean() }),
    {
      minLength: 1,
      maxLength: 10,
    },
  ),
});

const anAlarm = (world: World, name: string): Alarm => world.spy(name, { trigger() {}, disable() {} });

export default kinds.map(({ name, make, rules: [trigger, laterTrigger, disable] }) =>
  scenario({
    name: `${name} is triggered and disabled as days and nights pass`,
    input: use,
    runs: 16,
    play(code: Code, { sites, madeAtNight, steps }, world) {
      let isNight = madeAtNight;
      const timeOfDay = world.role("timeOfDay", { isNight: () => isNight });
      const alarms = sites.map(([guardsNumber, policeNumber], index) => {
        const suffix = index === 0 ? "" : "2";
        const siren = world.spy(`siren${suffix}`, { start() {}, stop() {} });
        const phone = world.spy(`phone${suffix}`, { call() {} });
        const site = { siren, phone, timeOfDay, guardsNumber, policeNumber };
        return make(code, site, [anAlarm(world, `first${suffix}`), anAlarm(world, `second${suffix}`)]);
      });
      world.compare(trigger, "the commands that were sent while the alarm was made", world.heard());

      for (const { which, command, night } of steps) {
        if (night !== isNight) world.note(night ? "night falls" : "the sun rises");
        isNight = night;
        alarms[which % alarms.length][command]();
        if (command === "disable") world.compare(disable, "the commands, sorted", world.heard().sort());
        else world.compare(night === madeAtNight ? trigger : laterTrigger, "the commands", world.heard());
      }
    },
  }),
);
