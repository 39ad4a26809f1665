import { expect, it } from "vitest";
import { enter } from "./driver.js";

it.each([
  ["words", "count bolts", "ok 12"],
  ["words", "?bolts", "error"],
  ["codes", "count bolts", "error"],
])("should in %s answer %j with %j (rule 9)", (syntax, line, answer) => {
  expect(enter(line, { syntax }).answer).toBe(answer);
});

it.each([
  ["+9999*wing nuts", "ok 9999", { bolts: 12, "wing nuts": 9999 }],
  ["-5*bolts", "ok 7", { bolts: 7 }],
  ["=5*bolts", "ok 5", { bolts: 5 }],
  ["?bolts", "ok 12", { bolts: 12 }],
  ["!bolts", "ok 0", { bolts: 0 }],
  ["~-5*bolts", "ok 7", { bolts: 12 }],
])("should answer %j with %j (rule 10)", (line, answer, levels) => {
  expect(enter(line, { syntax: "codes" })).toEqual({ answer, levels });
});

it.each(["~~?bolts", "?bolts*", "+0*bolts", "+bolts", "?5*bolts"])("should refuse %j (rule 10)", (line) => {
  expect(enter(line, { syntax: "codes" })).toEqual({ answer: "error", levels: { bolts: 12 } });
});
