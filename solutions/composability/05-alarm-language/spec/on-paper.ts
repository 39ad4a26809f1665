import type { AlarmLanguage } from "../src/index.js";

interface Steps {
  byDay: string[];
  byNight: string[];
}

/** A second meaning for the same words: the steps that an alarm takes, however it was phrased. */
export function onPaper(nameOfNewSiren = () => "siren"): AlarmLanguage<Steps> {
  const always = (steps: string[]) => ({ byDay: steps, byNight: steps });
  const allOf = (...parts: Steps[]) => ({
    byDay: parts.flatMap((part) => part.byDay),
    byNight: parts.flatMap((part) => part.byNight),
  });

  return {
    allOf,
    both: allOf,
    makesLoudNoise: () => always([nameOfNewSiren()]),
    calls: (...numbers) => always(numbers.map((number) => `call ${number}`)),
    dependingOnTimeOfDay: ({ byDay, byNight }) => ({ byDay: byDay?.byDay ?? [], byNight: byNight?.byNight ?? [] }),
  };
}
