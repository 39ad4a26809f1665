import type { Reception } from "./given/reception.js";
import type { Diary } from "./given/vendor/diary.js";

const standard = (room: string): string => room.replaceAll(" ", "").toUpperCase();

function checkRoom(room: string): void {
  if (!/^ *[A-Z\d][A-Z\d ]*$/i.test(room)) throw new RangeError(`Bad room: ${room}`);
}

/** With two-digit hours, times can be compared as text. */
function startAndEnd(time: string): [string, string] {
  const [start = "", end = ""] = time.split("-").map((part) => part.padStart(5, "0"));
  if (!/^\d\d?:[0-5]\d-\d\d?:[0-5]\d$/.test(time) || start >= end || end > "24:00")
    throw new RangeError(`Bad time: ${time}`);
  return [start, end];
}

function minutesOf(clock: string): number {
  const [hour, minute] = clock.split(":");
  return Number(hour) * 60 + Number(minute);
}

export function createReception({
  diary,
  cleaning = {},
}: {
  diary: Diary;
  cleaning?: Record<string, number>;
}): Reception {
  return {
    book(room, time) {
      checkRoom(room);
      const [start, end] = startAndEnd(time);
      const gap = Object.entries(cleaning).find(([code]) => standard(code) === standard(room))?.[1] ?? 0;
      for (const entry of diary.entries()) {
        if (standard(entry.room) !== standard(room)) continue;
        const [otherStart, otherEnd] = startAndEnd(entry.time);
        if (minutesOf(start) < minutesOf(otherEnd) + gap && minutesOf(otherStart) < minutesOf(end) + gap)
          return "taken";
      }
      diary.insert({ room: standard(room), time: `${start}-${end}` });
      return "booked";
    },
    cancel(room, time) {
      checkRoom(room);
      const wanted = startAndEnd(time).join("-");
      const found = diary
        .entries()
        .find((entry) => standard(entry.room) === standard(room) && startAndEnd(entry.time).join("-") === wanted);
      if (!found) return "not-found";
      diary.delete(found.id);
      return "cancelled";
    },
    agenda(room) {
      checkRoom(room);
      const entries = diary.entries().filter((entry) => standard(entry.room) === standard(room));
      return entries.map((entry) => startAndEnd(entry.time).join("-")).sort();
    },
  };
}
