import { describe, expect, it } from "vitest";
import { MemoryDiary } from "../src/given/vendor/diary.js";
import { createReception } from "../src/index.js";

describe("The reception", () => {
  it("should book a room after the booking that is there", () => {
    // GIVEN
    const reception = createReception({ diary: new MemoryDiary([{ room: "A101", time: "9:00-10:30" }]) });

    // WHEN
    const answer = reception.book("A101", "10:30-11:00");

    // THEN
    expect(answer).toBe("booked");
    expect(reception.agenda("A101")).toEqual(["09:00-10:30", "10:30-11:00"]);
  });
});
it("should pass on the cleaning", () => {
  const diary = new MemoryDiary([{ room: "A1", time: "9:00-10:00" }]);
  expect(createReception({ diary, cleaning: { A1: 5 } }).book("A1", "10:00-11:00")).toBe("taken");
});
