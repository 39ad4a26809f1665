import type { Clock } from "./till.js";

export const systemClock: Clock = { now: () => new Date() };
