import { expect, it } from "vitest";
import { calendarIn } from "../src/calendar.js";
import { MemoryDiary } from "../src/given/vendor/diary.js";
import { receptionFor } from "../src/reception.js";

it.each([
  ["11:14-12:00", "taken"],
  ["11:15-12:00", "booked"],
])("should answer %j with %j, when cleaning lasts until 11:15 (rule 10)", (time, answer) => {
  const calendar = calendarIn(new MemoryDiary([{ room: "A101", time: "9:00-11:00" }]));

  expect(receptionFor(calendar, { "a 101": 15 }).book("A101", time)).toBe(answer);
});
