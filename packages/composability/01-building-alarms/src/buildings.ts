import type { Alarm } from "./alarm.js";
import type { Site } from "./site.js";

export function officeAlarm(_site: Site): Alarm {
  throw new Error("Not implemented yet");
}

export function storageAlarm(_site: Site): Alarm {
  throw new Error("Not implemented yet");
}

export function guardsBuildingAlarm(_site: Site): Alarm {
  throw new Error("Not implemented yet");
}

export function canteenAlarm(_site: Site): Alarm {
  throw new Error("Not implemented yet");
}
