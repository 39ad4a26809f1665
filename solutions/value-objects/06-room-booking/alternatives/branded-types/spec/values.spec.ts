import { expect, it } from "vitest";
import { roomOf } from "../src/room.js";
import { slotOf, textOf } from "../src/slot.js";

it.each(["-A101", "A101!"])("should refuse the room %j", (text) => {
  expect(() => roomOf(text)).toThrow(text);
});

it.each(["009:00-10:00", "9:00-10:00-", "9:60-11:00", "9:00-9:60", "9:00-9:00", "9:00-8:59", "9:00-24:01"])(
  "should refuse the time %j",
  (text) => {
    expect(() => slotOf(text)).toThrow(text);
  },
);

it.each([
  ["8:05-9:30", "08:05-09:30"],
  ["23:59-24:00", "23:59-24:00"],
])("should write %j as %j", (text, standard) => {
  expect(textOf(slotOf(text))).toBe(standard);
});
