import { expect, it } from "vitest";
import { MemoryWarehouse } from "../src/given/vendor/warehouse.js";
import { parse, parseCode } from "../src/parse.js";
import { stockIn } from "../src/stock.js";
const bad = [
  "",
  "count",
  "count ",
  " count bolts",
  "count bolts x",
  "Count bolts",
  "empty ",
  " empty bolts",
  "empty bolts x",
  "try try count bolts",
  " try count bolts",
  "try x",
  ...["add", "take", "set"].flatMap((v) => [
    `${v} 0 bolts`,
    `${v} 01 bolts`,
    `${v} 10000 bolts`,
    `${v} 1x bolts`,
    ` ${v} 1 bolts`,
    `${v} 1 bolts `,
    `${v} 1 `,
    `${v}  1 bolts`,
  ]),
];
it.each<[string, string, number]>([
  ["count bolts", "ok 12", 12],
  ["count nuts", "ok 0", 12],
  ["try set 5 bolts", "ok 5", 12],
  ["try take 5 bolts", "ok 7", 12],
  ["try empty bolts", "ok 0", 12],
  ["set 5 bolts", "ok 5", 5],
  ["set 12 bolts", "ok 12", 12],
  ["set 9999 bolts", "ok 9999", 9999],
  ["empty bolts", "ok 0", 0],
  ["try add 5 bolts", "ok 17", 12],
  ["try take 13 bolts", "short 12", 12],
  ["add 9999 bolts", "ok 10011", 10011],
  ["add 1 bolts", "ok 13", 13],
  ["take 12 bolts", "ok 0", 0],
  ["take 1 bolts", "ok 11", 11],
  ["take 13 bolts", "short 12", 12],
  ["take 9999 bolts", "short 12", 12],
  ...bad.map((line): [string, string, number] => [line, "error", 12]),
])("should answer %j with %s", (line, answer, bolts) => {
  const warehouse = new MemoryWarehouse({ bolts: 12 });
  expect([parse(line)(stockIn(warehouse)), warehouse.levels()]).toEqual([answer, { bolts }]);
});
const badCodes = [
  "?",
  "!",
  "?a*b",
  "!a*b",
  "x?a b",
  "x!a b",
  "~~?a b",
  "x~?a b",
  "count a",
  ...["+", "-", "="].flatMap((v) => [
    `${v}0*a b`,
    `${v}01*a b`,
    `${v}10000*a b`,
    `${v}1x*a b`,
    ` ${v}1*a b`,
    `${v}1*a*b`,
    `${v}1*`,
  ]),
];
it.each<[string, string, number]>([
  ["?a b", "ok 12", 12],
  ["!a b", "ok 0", 0],
  ["~!a b", "ok 0", 12],
  ["~+1*a b", "ok 13", 12],
  ["~=1*a b", "ok 1", 12],
  ["+1*a b", "ok 13", 13],
  ["+9999*a b", "ok 10011", 10011],
  ["-5*a b", "ok 7", 7],
  ["-9999*a b", "short 12", 12],
  ["=7*a b", "ok 7", 7],
  ["=9999*a b", "ok 9999", 9999],
  ["~-5*a b", "ok 7", 12],
  ...badCodes.map((line): [string, string, number] => [line, "error", 12]),
])("should answer code %j with %s", (line, answer, level) => {
  const warehouse = new MemoryWarehouse({ "a b": 12 });
  expect([parseCode(line)(stockIn(warehouse)), warehouse.levels()]).toEqual([answer, { "a b": level }]);
});
