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

export function secureCampus<A>(language: AlarmLanguage<A>, { guards, police }: Numbers): CampusPlan<A> {
  const { both, calls, dependingOnTimeOfDay, makesLoudNoise } = language;

  return {
    office: dependingOnTimeOfDay({ byDay: calls(guards), byNight: makesLoudNoise() }),
    storage: both(calls(guards), makesLoudNoise()),
    guardsBuilding: both(calls(police), makesLoudNoise()),
    laboratory: dependingOnTimeOfDay({ byNight: both(calls(guards, police), makesLoudNoise()) }),
  };
}
