/** The words for describing an alarm. `A` is what they make. None uses `this`, so they can be destructured. */
export interface AlarmLanguage<A> {
  makesLoudNoise: () => A;
  calls: (...numbers: string[]) => A;
  both: (first: A, second: A) => A;
  allOf: (...alarms: A[]) => A;
  dependingOnTimeOfDay: (alarms: { byDay?: A; byNight?: A }) => A;
}
