import type { Locker } from "./given/locker-service.js";

/** Hears the id of the locker, or `null` when none is free. */
export type Reply = (lockerId: string | null) => void;

export interface Bank {
  book(bagHeight: number, reply: Reply): void;
  release(lockerId: string): void;
}

export function bankOf(lockers: readonly Locker[]): Bank {
  const taken = new Set<string>();
  let waiting: { bagHeight: number; reply: Reply }[] = [];
  return {
    book(bagHeight, reply) {
      const fitting = lockers.filter(({ id, height }) => !taken.has(id) && bagHeight <= height);
      const [lowest] = fitting.sort((one, other) => one.height - other.height);
      if (lowest) taken.add(lowest.id);
      else waiting.push({ bagHeight, reply });
      reply(lowest?.id ?? null);
    },
    release(lockerId) {
      const locker = lockers.find(({ id }) => id === lockerId);
      const next = locker && waiting.find(({ bagHeight }) => bagHeight <= locker.height);
      if (next) {
        waiting = waiting.filter((each) => each !== next);
        return next.reply(lockerId);
      }
      taken.delete(lockerId);
    },
  };
}
