import { expect, it } from "vitest";
import { enter } from "./driver.js";

it.each([
  ["count bolts", "ok 12"],
  ["count nuts", "ok 0"],
])("should answer %j with %j (rule 1)", (line, answer) => {
  expect(enter(line)).toEqual({ answer, levels: { bolts: 12 } });
});

it("should add to an item (rule 2)", () => {
  expect(enter("add 5 bolts")).toEqual({ answer: "ok 17", levels: { bolts: 17 } });
});

it("should add 9999 of a new item (rules 2, 5)", () => {
  expect(enter("add 9999 nuts")).toEqual({ answer: "ok 9999", levels: { bolts: 12, nuts: 9999 } });
});

it.each([5, 12])("should take %i of 12 (rule 3)", (amount) => {
  expect(enter(`take ${amount} bolts`)).toEqual({ answer: `ok ${12 - amount}`, levels: { bolts: 12 - amount } });
});

it("should not take 13 of 12 (rule 4)", () => {
  expect(enter("take 13 bolts")).toEqual({ answer: "short 12", levels: { bolts: 12 } });
});

it.each(["add 0 bolts", "take 10000 bolts", "add 1x bolts", " count bolts", "Count bolts"])(
  "should refuse %j (rule 5)",
  (line) => {
    expect(enter(line)).toEqual({ answer: "error", levels: { bolts: 12 } });
  },
);

it.each(["count", "count bolts now", "count 5 bolts", "add bolts", "take bolts", "paint 5 bolts", "paint bolts"])(
  "should refuse %j (rule 6)",
  (line) => {
    expect(enter(line)).toEqual({ answer: "error", levels: { bolts: 12 } });
  },
);
