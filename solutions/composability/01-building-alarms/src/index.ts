export type { Alarm } from "./alarm.js";
export { canteenAlarm, guardsBuildingAlarm, officeAlarm, storageAlarm } from "./buildings.js";
export { DayNightAlarm } from "./day-night-alarm.js";
export { HybridAlarm } from "./hybrid-alarm.js";
export { LoudAlarm } from "./loud-alarm.js";
export { NoAlarm } from "./no-alarm.js";
export { SilentAlarm } from "./silent-alarm.js";
export type { Phone, Siren, Site, TimeOfDay } from "./site.js";
