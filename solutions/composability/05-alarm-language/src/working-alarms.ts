import type { AlarmLanguage } from "./alarm-language.js";
import { DayNightAlarm, HybridAlarm, LoudAlarm, NoAlarm, SilentAlarm } from "./given/alarms.js";
import type { Alarm, Equipment } from "./given/roles.js";

export function workingAlarms(equipment: Equipment): AlarmLanguage<Alarm> {
  const both = (first: Alarm, second: Alarm): Alarm => new HybridAlarm(first, second);
  const allOf = (...alarms: Alarm[]): Alarm => alarms.reduce(both, new NoAlarm());

  return {
    both,
    allOf,
    makesLoudNoise: () => new LoudAlarm(equipment.installSiren()),
    calls: (...numbers) => allOf(...numbers.map((number) => new SilentAlarm(equipment.phone, number))),
    dependingOnTimeOfDay: ({ byDay = new NoAlarm(), byNight = new NoAlarm() }) =>
      new DayNightAlarm(equipment.timeOfDay, byDay, byNight),
  };
}
