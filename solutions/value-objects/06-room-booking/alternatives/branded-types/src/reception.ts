import type { Calendar } from "./calendar.js";
import type { Reception } from "./given/reception.js";
import { roomOf } from "./room.js";
import { minutesBetween, slotOf, textOf } from "./slot.js";

export function receptionFor(calendar: Calendar, cleaning: Record<string, number> = {}): Reception {
  const gaps = new Map(Object.entries(cleaning).map(([code, minutes]) => [roomOf(code), minutes]));
  return {
    book(code, time) {
      const [room, wanted] = [roomOf(code), slotOf(time)];
      if (calendar.of(room).some(({ slot }) => minutesBetween(slot, wanted) < (gaps.get(room) ?? 0))) return "taken";
      calendar.put(room, wanted);
      return "booked";
    },
    cancel(code, time) {
      const wanted = textOf(slotOf(time));
      const found = calendar.of(roomOf(code)).find(({ slot }) => textOf(slot) === wanted);
      found?.cancel();
      return found ? "cancelled" : "not-found";
    },
    agenda: (code) =>
      calendar
        .of(roomOf(code))
        .map(({ slot }) => textOf(slot))
        .sort(),
  };
}
