import { App } from "./app.js";
import type { Locker, LockerService } from "./given/locker-service.js";
import type { Screen } from "./given/vendor/screen.js";
import type { Texts } from "./given/vendor/texts.js";
import { Kiosk } from "./kiosk.js";
import { LockerBank } from "./locker-bank.js";

export function createLockerService(outside: {
  lockers: readonly Locker[];
  screen: Screen;
  texts: Texts;
}): LockerService {
  const bank = new LockerBank(outside.lockers);
  const kiosk = new Kiosk(bank, outside.screen);
  const app = new App(bank, outside.texts);
  return {
    bookAtKiosk: (name, bagHeight) => kiosk.book(name, bagHeight),
    bookByApp: (phone, bagHeight) => app.book(phone, bagHeight),
    release: (lockerId) => bank.release(lockerId),
  };
}
