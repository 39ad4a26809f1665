import type { Alarm } from "./alarm.js";
import { DayNightAlarm } from "./day-night-alarm.js";
import { HybridAlarm } from "./hybrid-alarm.js";
import { LoudAlarm } from "./loud-alarm.js";
import { NoAlarm } from "./no-alarm.js";
import { SilentAlarm } from "./silent-alarm.js";
import type { Site } from "./site.js";

export function officeAlarm(site: Site): Alarm {
  return new DayNightAlarm(site.timeOfDay, new SilentAlarm(site.phone, site.guardsNumber), new LoudAlarm(site.siren));
}

export function storageAlarm(site: Site): Alarm {
  return new HybridAlarm(new SilentAlarm(site.phone, site.guardsNumber), new LoudAlarm(site.siren));
}

export function guardsBuildingAlarm(site: Site): Alarm {
  return new HybridAlarm(new SilentAlarm(site.phone, site.policeNumber), new LoudAlarm(site.siren));
}

export function canteenAlarm(site: Site): Alarm {
  return new DayNightAlarm(site.timeOfDay, new NoAlarm(), new LoudAlarm(site.siren));
}
