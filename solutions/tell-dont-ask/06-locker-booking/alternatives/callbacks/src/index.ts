import { bankOf } from "./bank.js";
import type { Locker, LockerService } from "./given/locker-service.js";
import type { Screen } from "./given/vendor/screen.js";
import type { Texts } from "./given/vendor/texts.js";
import { byText, onScreen } from "./replies.js";

export function createLockerService(outside: {
  lockers: readonly Locker[];
  screen: Screen;
  texts: Texts;
}): LockerService {
  const { book, release } = bankOf(outside.lockers);
  return {
    bookAtKiosk: (name, bagHeight) => book(bagHeight, onScreen(outside.screen, name)),
    bookByApp: (phone, bagHeight) => book(bagHeight, byText(outside.texts, phone)),
    release,
  };
}
