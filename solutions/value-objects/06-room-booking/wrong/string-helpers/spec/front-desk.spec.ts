import { expect, it } from "vitest";
import { makeDesk } from "../src/desk.js";
import { MemoryDiary } from "../src/given/vendor/diary.js";
function setUp(cleaning?: Record<string, number>) {
  const diary = new MemoryDiary([
    { room: "B2", time: "8:00-18:00" },
    { room: "A1", time: "12:00-13:00" },
    { room: "A1", time: "9:00-10:00" },
    { room: "A1", time: "14:00-15:00" },
  ]);
  return { diary, before: diary.entries(), desk: makeDesk(diary, cleaning) };
}
it("should book a free time", () => {
  const { diary, before, desk } = setUp();
  expect(desk.book("a 1", "8:00-9:00")).toBe("booked");
  expect(diary.entries()).toEqual([...before, { id: 5, room: "A1", time: "08:00-09:00" }]);
});
it("should refuse a taken time", () => {
  const { diary, before, desk } = setUp();
  expect(desk.book("a 1", "9:30-11:00")).toBe("taken");
  expect(diary.entries()).toEqual(before);
});
it("should cancel a booking", () => {
  const { diary, desk } = setUp();
  expect(desk.cancel("a1", "9:00-10:00")).toBe("cancelled");
  expect(diary.entries().map((entry) => entry.id)).toEqual([1, 2, 4]);
});
it("should not cancel another time", () => {
  const { diary, before, desk } = setUp();
  expect(desk.cancel("A1", "8:00-18:00")).toBe("not-found");
  expect(diary.entries()).toEqual(before);
});
it("should list a room's times, earliest first", () => {
  expect(setUp().desk.agenda("a1")).toEqual(["09:00-10:00", "12:00-13:00", "14:00-15:00"]);
});
it.each([
  ["8:00-8:45", "booked"],
  ["8:00-8:46", "taken"],
  ["10:14-11:00", "taken"],
  ["10:15-11:00", "booked"],
])("should with cleaning answer %s with %s", (time, answer) => {
  expect(setUp({ B2: 45, "a 1": 15 }).desk.book("a 1", time)).toBe(answer);
});
