import { expect, it } from "vitest";
import { enter } from "./driver.js";

it.each([5, 12, 20])("should set a level of 12 to %i (rule 7)", (level) => {
  expect(enter(`set ${level} bolts`)).toEqual({ answer: `ok ${level}`, levels: { bolts: level } });
});

it("should empty an item (rule 7)", () => {
  expect(enter("empty bolts")).toEqual({ answer: "ok 0", levels: { bolts: 0 } });
});

it("should empty an item that has none (rule 7)", () => {
  expect(enter("empty nuts")).toEqual({ answer: "ok 0", levels: { bolts: 12 } });
});

it.each([
  ["try add 5 bolts", "ok 17"],
  ["try take 5 bolts", "ok 7"],
  ["try set 5 bolts", "ok 5"],
  ["try empty bolts", "ok 0"],
  ["try try count bolts", "error"],
])("should answer %j with %j, and change nothing (rule 8)", (line, answer) => {
  expect(enter(line)).toEqual({ answer, levels: { bolts: 12 } });
});
