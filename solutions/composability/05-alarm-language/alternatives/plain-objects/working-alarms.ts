import type { AlarmLanguage } from "./alarm-language.js";
import { DayNightAlarm, LoudAlarm } from "./given/alarms.js";
import type { Alarm, Equipment } from "./given/roles.js";

export function workingAlarms(equipment: Equipment): AlarmLanguage<Alarm> {
  return {
    allOf: (...alarms) => sequence(alarms),
    both: (first, second) => sequence([first, second]),
    makesLoudNoise: () => new LoudAlarm(equipment.installSiren()),
    calls: (...numbers) => ({ trigger: () => numbers.forEach((number) => equipment.phone.call(number)), disable() {} }),
    dependingOnTimeOfDay: ({ byDay, byNight }) =>
      new DayNightAlarm(
        { isNight: () => !equipment.timeOfDay.isNight() },
        byNight ?? sequence([]),
        byDay ?? sequence([]),
      ),
  };
}

function sequence(alarms: Alarm[]): Alarm {
  return {
    trigger: () => alarms.forEach((alarm) => alarm.trigger()),
    disable: () => alarms.toReversed().forEach((alarm) => alarm.disable()),
  };
}
