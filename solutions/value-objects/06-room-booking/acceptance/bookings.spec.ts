import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openOffice } from "./office.js";

it.each(["", "-A101", "A101!"])("should refuse the room %j (rule 1)", (room) => {
  const { reception, entries } = openOffice(edge, []);

  expect(() => reception.book(room, "9:00-10:00")).toThrow(RangeError);
  expect(() => reception.cancel(room, "9:00-10:00")).toThrow(RangeError);
  expect(() => reception.agenda(room)).toThrow(room || RangeError);
  expect(entries()).toEqual([]);
});

it.each(["noon", "009:00-10:00", "9:00-10:000", "9:60-11:00", "9:00-9:60", "9:00-9:00", "9:00-8:59", "9:00-24:01"])(
  "should refuse the time %j (rule 2)",
  (time) => {
    const { reception, entries } = openOffice(edge, []);

    expect(() => reception.book("A101", time)).toThrow(RangeError);
    expect(() => reception.cancel("A101", time)).toThrow(time);
    expect(entries()).toEqual([]);
  },
);

it.each([
  ["8:05-9:30", "08:05-09:30"],
  ["23:59-24:00", "23:59-24:00"],
])("should book %j as %j (rule 3)", (time, stored) => {
  const { reception, entries } = openOffice(edge, []);

  expect(reception.book("A101", time)).toBe("booked");
  expect(entries()).toEqual([`A101@${stored}`]);
});

it.each([
  ["8:00-9:00", "booked"],
  ["8:00-9:01", "taken"],
  ["10:59-12:00", "taken"],
  ["11:00-12:00", "booked"],
])("should answer %j with %j, beside 9:00-11:00 (rule 4)", (time, answer) => {
  const { reception, entries } = openOffice(edge, ["B2@8:00-12:00", "A101@15:00-16:00", "A101@9:00-11:00"]);

  expect(reception.book("A101", time)).toBe(answer);
  expect(entries()).toHaveLength(answer === "booked" ? 4 : 3);
});

it("should cancel that booking alone (rule 5)", () => {
  const { reception, entries } = openOffice(edge, ["B2@9:00-10:00", "A101@8:00-9:00", "A101@9:00-10:00"]);

  expect(reception.cancel("A101", "09:00-10:00")).toBe("cancelled");
  expect(entries()).toEqual(["B2@9:00-10:00", "A101@8:00-9:00"]);
});

it.each(["9:00-9:30", "9:30-10:00"])("should not cancel %j of 9:00-10:00 (rule 5)", (time) => {
  const { reception, entries } = openOffice(edge, ["A101@9:00-10:00"]);

  expect(reception.cancel("A101", time)).toBe("not-found");
  expect(entries()).toEqual(["A101@9:00-10:00"]);
});

it("should list the room's bookings, earliest first (rule 6)", () => {
  const { reception } = openOffice(edge, ["A101@10:00-11:00", "B2@7:00-8:00", "A101@9:00-9:30", "A101@12:00-13:00"]);

  expect(reception.agenda("A101")).toEqual(["09:00-09:30", "10:00-11:00", "12:00-13:00"]);
});
