import { expect, it } from "vitest";
import * as edge from "../src/index.js";
import { openBench } from "./bench.js";
import { callsTo, image, resultOf } from "./calls.js";

const attempt = callsTo("A1", "unlock", "erase", "seek 0", "write 7,8", "seek 2", "write 9", "verify 7,8,9", "lock");

it("should refuse an empty image (rule 1)", () => {
  const { updater, alder } = openBench(edge);

  expect([updater.update("A1", new Uint8Array()), alder.calls]).toEqual(["empty", []]);
});

it("should make the calls of an attempt in order (rule 2)", () => {
  const { updater, alder } = openBench(edge);

  updater.update("A1", image);

  expect(alder.calls).toEqual(attempt);
});

it("should send no empty page after a full one (rule 3)", () => {
  const { updater, alder } = openBench(edge, 3);

  updater.update("A1", image);

  expect(alder.calls.filter((call) => /seek|write/.test(call))).toEqual(callsTo("A1", "seek 0", "write 7,8,9"));
});

it("should answer that the device is updated (rule 4)", () => {
  expect(openBench(edge).updater.update("A1", image)).toBe("updated");
});

it.each([
  [2, "updated"],
  [3, "corrupt"],
])("should after %i damaged attempts answer %s (rule 5)", (damaged, answer) => {
  const { updater, alder } = openBench(edge);
  alder.damagedChecks = damaged;

  expect([updater.update("A1", image), alder.calls]).toEqual([answer, [...attempt, ...attempt, ...attempt]]);
});

it.each([
  ["unlock", ["A1 unlock"]],
  ["erase", [...attempt.slice(0, 2), "A1 lock"]],
  ["write", [...attempt.slice(0, 4), "A1 lock"]],
  ["verify", attempt],
  ["lock", attempt],
])("should stop and rethrow when %s fails (rule 6)", (method, calls) => {
  const { updater, alder } = openBench(edge);
  const failure = new Error("cable pulled");
  alder.failAt(method, failure);

  expect(resultOf(() => updater.update("A1", image))).toBe(failure);
  expect(alder.calls).toEqual(calls);
});
