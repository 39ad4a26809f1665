export type { AlarmLanguage } from "./alarm-language.js";
export type { Alarm, Equipment, Phone, Siren, TimeOfDay } from "./given/roles.js";
export { type CampusPlan, type Numbers, secureCampus } from "./secure-campus.js";
export { workingAlarms } from "./working-alarms.js";
