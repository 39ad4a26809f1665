import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openBench } from "./bench.js";
import { callsTo, image, resultOf } from "./calls.js";

const pages = ["wipe 0", "program 0 7,8", "wipe 1", "program 1 9"];
const attempt = callsTo("B1", "beginSession", ...pages, "endSession", "compare 7,8,9");

it("should take any other serial for an Alder (rule 7)", () => {
  const { updater, alder, birch } = openBench(edge);

  updater.update("7B", image);

  expect([alder.calls[0], birch.calls]).toEqual(["7B unlock", []]);
});

it("should make the calls of an attempt in order (rule 8)", () => {
  const { updater, alder, birch } = openBench(edge);

  expect([updater.update("B1", image), birch.calls, alder.calls]).toEqual(["updated", attempt, []]);
});

it.each([
  [2, "updated"],
  [3, "corrupt"],
])("should after %i damaged attempts answer %s (rule 7)", (damaged, answer) => {
  const { updater, birch } = openBench(edge);
  birch.damagedChecks = damaged;

  expect([updater.update("B1", image), birch.calls]).toEqual([answer, [...attempt, ...attempt, ...attempt]]);
});

it.each([
  ["beginSession", ["B1 beginSession"]],
  ["program", [...attempt.slice(0, 3), "B1 endSession"]],
  ["compare", attempt],
])("should stop and rethrow when %s fails (rule 9)", (method, calls) => {
  const { updater, birch } = openBench(edge);
  const failure = new Error("cable pulled");
  birch.failAt(method, failure);

  expect(resultOf(() => updater.update("B1", image))).toBe(failure);
  expect(birch.calls).toEqual(calls);
});
