import { describe, expect, it } from "vitest";
import { LockerBank } from "../src/locker-bank.js";

describe("LockerBank", () => {
  it("should give out the lowest locker that fits, and each only once", () => {
    const bank = new LockerBank([
      { id: "high", height: 90 },
      { id: "low", height: 39 },
      { id: "exact", height: 40 },
    ]);

    expect([bank.take(40), bank.take(40), bank.take(40)]).toEqual(["exact", "high", undefined]);
  });

  it("should give a locker out again after its release", () => {
    const bank = new LockerBank([{ id: "A1", height: 60 }]);
    bank.take(40);

    bank.release("A1");

    expect(bank.take(40)).toBe("A1");
  });
});
