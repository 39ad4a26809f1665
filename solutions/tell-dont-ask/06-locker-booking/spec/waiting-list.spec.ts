import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { LockerBank } from "../src/locker-bank.js";
import type { Traveller } from "../src/lockers.js";
import { WaitingList } from "../src/waiting-list.js";

const locker = { id: "A1", height: 60 };

describe("WaitingList", () => {
  it("should give a released locker to the first traveller whose bag fits", () => {
    // GIVEN
    const lockers = fullLockers();
    const [tall, first, second] = [mock<Traveller>("tall"), mock<Traveller>("first"), mock<Traveller>("second")];
    lockers.book(locker.height + 1, tall);
    lockers.book(locker.height, first);
    lockers.book(locker.height, second);

    // WHEN
    lockers.release(locker.id);

    // THEN
    expectConversation(tall, first, second).toBe(() => {
      tall.full();
      first.full();
      second.full();
      first.booked(locker.id);
    });
  });

  it("should forget a traveller who has got a locker", () => {
    // GIVEN
    const lockers = fullLockers();
    const traveller = mock<Traveller>("traveller");
    lockers.book(locker.height, traveller);
    lockers.release(locker.id);

    // WHEN
    lockers.release(locker.id);

    // THEN
    expectConversation(traveller).toBe(() => {
      traveller.full();
      traveller.booked(locker.id);
    });
  });
});

function fullLockers() {
  const lockers = new WaitingList(new LockerBank([locker]));
  lockers.book(locker.height, Any.role<Traveller>());
  return lockers;
}
