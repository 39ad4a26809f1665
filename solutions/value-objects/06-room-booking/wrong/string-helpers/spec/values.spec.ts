import { expect, it } from "vitest";
import { norm, pad } from "../src/utils.js";
it.each(["", "  ", "a -", "-A", "A-", "A-1"])("should refuse the room %j", (text) => {
  expect(() => norm(text)).toThrow(RangeError);
  expect(() => norm(text)).toThrow(text || /./);
});
it.each([
  "x",
  "x9:00-10:00",
  "9:00-10:000",
  "009:00-10:00",
  "9:60-11:00",
  "9:00-9:60",
  "9:00-9:00",
  "9:01-9:00",
  "9:00-24:01",
  "9:0-10:00",
])("should refuse the time %j", (text) => {
  expect(() => pad(text)).toThrow(RangeError);
  expect(() => pad(text)).toThrow(text);
});
it.each([
  ["0:00-24:00", "00:00-24:00"],
  ["9:05-9:59", "09:05-09:59"],
  ["23:58-23:59", "23:58-23:59"],
])("should spell %s as %s", (text, spelled) => {
  expect(pad(text)).toBe(spelled);
});
it("should ignore case and spaces", () => {
  expect(norm(" a 1 01")).toBe("A101");
});
