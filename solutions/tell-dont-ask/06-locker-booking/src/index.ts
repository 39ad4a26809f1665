import { AppTraveller } from "./app-traveller.js";
import type { Locker, LockerService } from "./given/locker-service.js";
import type { Screen } from "./given/vendor/screen.js";
import type { Texts } from "./given/vendor/texts.js";
import { KioskTraveller } from "./kiosk-traveller.js";
import { LockerBank } from "./locker-bank.js";
import { WaitingList } from "./waiting-list.js";

export function createLockerService(outside: {
  lockers: readonly Locker[];
  screen: Screen;
  texts: Texts;
}): LockerService {
  const lockers = new WaitingList(new LockerBank(outside.lockers));
  return {
    bookAtKiosk: (name, bagHeight) => lockers.book(bagHeight, new KioskTraveller(name, outside.screen)),
    bookByApp: (phone, bagHeight) => lockers.book(bagHeight, new AppTraveller(phone, outside.texts)),
    release: (lockerId) => lockers.release(lockerId),
  };
}
