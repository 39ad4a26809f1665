import { expect, it } from "vitest";
import { parseWords } from "../src/words.js";
import { afterEntering } from "./a-terminal.js";

it.each([
  ["set 5 bolts", "ok 5", 5],
  ["empty bolts", "ok 0", 0],
  ["empty 5 bolts", "error", 12],
  ["try take 5 bolts", "ok 7", 12],
])("should answer %j with %j, and leave %i bolts (rules 7, 8)", (line, answer, left) => {
  expect(afterEntering(line, parseWords)).toEqual([answer, left]);
});
