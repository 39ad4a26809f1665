import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { LockerBank } from "../src/locker-bank.js";
import type { Traveller } from "../src/lockers.js";

describe("LockerBank", () => {
  it("should book the lowest locker that fits", () => {
    // GIVEN
    const [traveller, bagHeight] = [mock<Traveller>("traveller"), Any.integer()];
    const bank = new LockerBank([
      { id: "higher", height: bagHeight + 1 },
      { id: "too low", height: bagHeight - 1 },
      { id: "exact", height: bagHeight },
    ]);

    // WHEN
    bank.book(bagHeight, traveller);

    // THEN
    expectConversation(traveller).toBe(() => traveller.booked("exact"));
  });

  it("should say full when the only locker is taken", () => {
    // GIVEN
    const { bank, locker } = aFullBank();
    const traveller = mock<Traveller>("traveller");

    // WHEN
    bank.book(locker.height, traveller);

    // THEN
    expectConversation(traveller).toBe(() => traveller.full());
  });

  it("should book a locker again after its release", () => {
    // GIVEN
    const { bank, locker } = aFullBank();
    const traveller = mock<Traveller>("traveller");
    bank.release(locker.id);

    // WHEN
    bank.book(locker.height, traveller);

    // THEN
    expectConversation(traveller).toBe(() => traveller.booked(locker.id));
  });
});

function aFullBank() {
  const locker = { id: Any.string(), height: Any.integer() };
  const bank = new LockerBank([locker]);
  bank.book(locker.height, Any.role<Traveller>());
  return { bank, locker };
}
