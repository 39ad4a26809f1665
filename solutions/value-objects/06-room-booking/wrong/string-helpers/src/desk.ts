import type { Reception } from "./given/reception.js";
import type { Diary } from "./given/vendor/diary.js";
import { clash, norm, pad } from "./utils.js";
export function makeDesk(diary: Diary, cleaning: Record<string, number> = {}): Reception {
  return {
    book(room, time) {
      room = norm(room);
      time = pad(time);
      const gap = Object.entries(cleaning).find(([code]) => norm(code) === room)?.[1] ?? 0;
      if (diary.entries().some((e) => norm(e.room) === room && clash(e.time, time, gap))) return "taken";
      diary.insert({ room, time });
      return "booked";
    },
    cancel(room, time) {
      room = norm(room);
      time = pad(time);
      const entry = diary.entries().find((e) => norm(e.room) === room && pad(e.time) === time);
      if (!entry) return "not-found";
      diary.delete(entry.id);
      return "cancelled";
    },
    agenda(room) {
      room = norm(room);
      return diary
        .entries()
        .filter((e) => norm(e.room) === room)
        .map((e) => pad(e.time))
        .sort();
    },
  };
}
