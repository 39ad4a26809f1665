import type { AlarmLanguage } from "./alarm-language.js";
import type { Alarm, Equipment } from "./given/roles.js";

export function workingAlarms(_equipment: Equipment): AlarmLanguage<Alarm> {
  throw new Error("Not implemented yet");
}
