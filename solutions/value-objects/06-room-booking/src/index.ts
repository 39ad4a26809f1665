import { CleaningTimes } from "./cleaning-times.js";
import { DiaryBookings } from "./diary-bookings.js";
import { FrontDesk } from "./front-desk.js";
import type { Reception } from "./given/reception.js";
import type { Diary } from "./given/vendor/diary.js";

export function createReception(outside: { diary: Diary; cleaning?: Record<string, number> }): Reception {
  const bookings = new DiaryBookings(outside.diary);
  return new FrontDesk(bookings, new CleaningTimes(bookings, outside.cleaning));
}
