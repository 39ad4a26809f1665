import { calendarIn } from "./calendar.js";
import type { Reception } from "./given/reception.js";
import type { Diary } from "./given/vendor/diary.js";
import { receptionFor } from "./reception.js";

export function createReception(outside: { diary: Diary; cleaning?: Record<string, number> }): Reception {
  return receptionFor(calendarIn(outside.diary), outside.cleaning);
}
