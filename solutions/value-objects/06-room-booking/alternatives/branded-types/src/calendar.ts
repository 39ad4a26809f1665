import type { Diary } from "./given/vendor/diary.js";
import { type Room, roomOf } from "./room.js";
import { type Slot, slotOf, textOf } from "./slot.js";

export interface Calendar {
  of(room: Room): { slot: Slot; cancel(): void }[];
  put(room: Room, slot: Slot): void;
}

export function calendarIn(diary: Diary): Calendar {
  return {
    of: (room) =>
      diary
        .entries()
        .filter((entry) => roomOf(entry.room) === room)
        .map(({ id, time }) => ({ slot: slotOf(time), cancel: () => diary.delete(id) })),
    put: (room, slot) => diary.insert({ room, time: textOf(slot) }),
  };
}
