import { expect, it } from "vitest";
import { parseCodes } from "../src/codes.js";
import { afterEntering } from "./a-terminal.js";

it.each([
  ["+5*bolts", "ok 17", 17],
  ["-5*bolts", "ok 7", 7],
  ["=5*bolts", "ok 5", 5],
  ["?bolts", "ok 12", 12],
  ["!bolts", "ok 0", 0],
  ["~!bolts", "ok 0", 12],
])("should answer %j with %j, and leave %i bolts", (line, answer, left) => {
  expect(afterEntering(line, parseCodes)).toEqual([answer, left]);
});

it.each(["?", "?5*bolts", "!5*bolts", "+bolts", "-bolts", "=bolts"])("should find no command in %j", (line) => {
  expect(parseCodes(line).command).toBeUndefined();
});
