import { expect, it } from "vitest";
import { parseWords } from "../src/words.js";
import { afterEntering } from "./a-terminal.js";

it.each([
  ["count bolts", "ok 12", 12],
  ["count nuts", "ok 0", 12],
  ["add 100 bolts", "ok 112", 112],
  ["take 5 bolts", "ok 7", 7],
  ["take 12 bolts", "ok 0", 0],
  ["take 13 bolts", "short 12", 12],
])("should answer %j with %j, and leave %i bolts", (line, answer, left) => {
  expect(afterEntering(line, parseWords)).toEqual([answer, left]);
});

it.each(["count", "count 5 bolts", "add bolts", "add 0 bolts", "add 10000 bolts", "paint 5 bolts", "paint bolts"])(
  "should find no command in %j",
  (line) => {
    expect(afterEntering(line, parseWords)).toEqual(["error", 12]);
  },
);
