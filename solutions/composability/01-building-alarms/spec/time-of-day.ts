import type { TimeOfDay } from "../src/index.js";

export const day: TimeOfDay = { isNight: () => false };
export const night: TimeOfDay = { isNight: () => true };
export const anyTime = [
  { when: "by day", timeOfDay: day },
  { when: "by night", timeOfDay: night },
];
