import { expect, it } from "vitest";
import { calendarIn } from "../src/calendar.js";
import { MemoryDiary } from "../src/given/vendor/diary.js";
import { receptionFor } from "../src/reception.js";

function aReception() {
  const entries = [
    { room: "B2", time: "8:00-12:00" },
    { room: "A101", time: "15:00-16:00" },
    { room: "A101", time: "9:00-11:00" },
  ];
  return receptionFor(calendarIn(new MemoryDiary(entries)));
}

it.each([
  ["8:00-9:00", "booked"],
  ["8:00-9:01", "taken"],
  ["10:59-12:00", "taken"],
  ["11:00-12:00", "booked"],
])("should answer a booking of %j with %j", (time, answer) => {
  expect(aReception().book("A101", time)).toBe(answer);
});

it.each([
  ["15:00-16:00", "cancelled", ["09:00-11:00"]],
  ["15:00-15:30", "not-found", ["09:00-11:00", "15:00-16:00"]],
])("should answer the cancelling of %j with %j", (time, answer, left) => {
  const reception = aReception();

  expect(reception.cancel("A101", time)).toBe(answer);
  expect(reception.agenda("A101")).toEqual(left);
});
