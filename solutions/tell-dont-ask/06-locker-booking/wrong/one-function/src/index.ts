import type { Locker, LockerService } from "./given/locker-service.js";
import type { Screen } from "./given/vendor/screen.js";
import type { Texts } from "./given/vendor/texts.js";

export function createLockerService(outside: {
  lockers: readonly Locker[];
  screen: Screen;
  texts: Texts;
}): LockerService {
  const lowestFirst = [...outside.lockers].sort((one, other) => one.height - other.height);
  const taken = new Set<string>();
  const freeFor = (bag: number): Locker | undefined =>
    lowestFirst.find(({ id, height }) => height >= bag && !taken.has(id));
  return {
    bookAtKiosk(name, bagHeight) {
      const locker = freeFor(bagHeight);
      if (locker) taken.add(locker.id);
      outside.screen.appendLine(locker ? `${name}: locker ${locker.id}` : `${name}: full`);
    },
    bookByApp(phone, bagHeight) {
      const locker = freeFor(bagHeight);
      if (locker) taken.add(locker.id);
      outside.texts.enqueue({ to: phone, body: locker ? `Your locker is ${locker.id}.` : "No locker is free." });
    },
    release: (lockerId) => void taken.delete(lockerId),
  };
}
