import { MemoryDiary } from "../src/given/vendor/diary.js";
import type * as Edge from "../src/index.js";

/** An entry is written as `room@time`. */
export function openOffice({ createReception }: typeof Edge, entries: string[], options = {}) {
  const diary = new MemoryDiary(
    entries.map((entry) => entry.split("@")).map(([room = "", time = ""]) => ({ room, time })),
  );
  return {
    reception: createReception({ diary, ...options }),
    diary,
    entries: () => diary.entries().map(({ room, time }) => `${room}@${time}`),
  };
}
