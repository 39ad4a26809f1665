import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openBench } from "./bench.js";
import { image } from "./calls.js";

it.each([
  ["A1", ["A1 66% after A1 write 7,8", "A1 100% after A1 write 9"]],
  ["B1", ["B1 66% after B1 program 0 7,8", "B1 100% after B1 program 1 9"]],
])("should report after each page of %s (rule 10)", (serial, expected) => {
  const { updater, reports } = openBench(edge);

  updater.update(serial, image);

  expect(reports).toEqual(expected);
});

it("should only move forward within one update, and start again in the next (rule 11)", () => {
  const { updater, alder, reports } = openBench(edge);
  alder.damagedChecks = 1;

  updater.update("A1", image);
  updater.update("A1", image);

  expect(reports.map((report) => report.split(" ")[1])).toEqual(["66%", "100%", "66%", "100%"]);
});
