import { makeDesk } from "./desk.js";
import type { Reception } from "./given/reception.js";
import type { Diary } from "./given/vendor/diary.js";
export function createReception({ diary, cleaning }: { diary: Diary; cleaning?: Record<string, number> }): Reception {
  return makeDesk(diary, cleaning);
}
