import type { Reception } from "./given/reception.js";
import type { Diary } from "./given/vendor/diary.js";

export function createReception(_outside: { diary: Diary }): Reception {
  throw new Error("Not implemented");
}
