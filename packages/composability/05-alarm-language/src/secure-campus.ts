import type { AlarmLanguage } from "./alarm-language.js";

export interface Numbers {
  guards: string;
  police: string;
}

export interface CampusPlan<A> {
  office: A;
  storage: A;
  guardsBuilding: A;
  laboratory: A;
}

export function secureCampus<A>(_language: AlarmLanguage<A>, _numbers: Numbers): CampusPlan<A> {
  throw new Error("Not implemented yet");
}
