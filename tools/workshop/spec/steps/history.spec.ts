import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { historyLimits, parseHistory, printHistory } from "../../src/steps/history-format.js";
import { stepKinds, timeOf } from "../../src/steps/step.js";
import { summaryOf } from "../../src/steps/summary.js";

const aStep = (kind, minute, ...tests) => ({ kind, at: timeOf(new Date(Date.UTC(2030, 0, 1, 9, minute))), tests });
const historyOf = (steps) => ({ steps, dropped: 0, hints: 2, solutionOpened: true });
const cycle = [aStep("red", 0, "should add"), aStep("green", 1, "should add"), aStep("refactor", 2)];

describe("A stored history", () => {
  it("should read back as it was written, whatever the titles", () => {
    const titles = fc.array(fc.string({ unit: "binary", maxLength: 20 }), { maxLength: 3 });
    const step = fc.tuple(fc.constantFrom(...stepKinds), fc.nat(9999), titles);
    const readsBack = fc.property(fc.array(step), (steps) => {
      const history = historyOf(steps.map(([kind, minute, tests]) => aStep(kind, minute, ...tests)));
      expect(parseHistory(printHistory(history))).toEqual({ history, state: "whole" });
    });
    fc.assert(readsBack, { seed: 14, numRuns: 50 });
  });

  it("should read the same after git or an editor has changed its line ends", () => {
    const text = `\uFEFF${printHistory(historyOf(cycle)).replaceAll("\n", "\r\n")}\r\n`;

    expect(parseHistory(text)).toEqual({ history: historyOf(cycle), state: "whole" });
  });

  it("should lose only the lines that are damaged", () => {
    const text = printHistory(historyOf(cycle));

    expect(parseHistory(`<<<<<<< HEAD\n${text.slice(0, -9)}`)).toEqual({
      history: historyOf(cycle.slice(0, 2)),
      state: "damaged",
    });
    expect(parseHistory(text.replace('"hints":2', '"hints":"2"')).state).toBe("damaged");
    expect(parseHistory(text.slice(5))).toMatchObject({ history: { steps: cycle, hints: 0 }, state: "damaged" });
  });

  it("should make a sound history of any JSON", () => {
    const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom("red", cycle[0].at, { toString: 1 }));
    const line = fc.dictionary(fc.constantFrom("schema", "kind", "at", "tests", "hints", "dropped"), value);
    const isSound = fc.property(fc.array(line), (lines) => {
      const { history } = parseHistory(lines.map((each) => JSON.stringify(each)).join("\n"));
      expect(parseHistory(printHistory(history))).toEqual({ history, state: "whole" });
    });
    fc.assert(isSound, { seed: 14, numRuns: 100 });
  });

  it.each([
    ["many", []],
    ["large", Array(50).fill("é".repeat(500))],
  ])("should drop the oldest of too %s steps, and count them", (_, titles) => {
    const steps = Array.from({ length: 1200 }, (_, minute) => aStep("red", minute, ...titles));

    const text = printHistory(historyOf(steps));

    const { history } = parseHistory(text);
    expect(Buffer.byteLength(text)).toBeLessThan(historyLimits.bytes);
    expect(history.steps.length).toBeLessThanOrEqual(historyLimits.steps);
    expect(history.steps.at(-1).at).toBe(steps.at(-1).at);
    expect(history.dropped + history.steps.length).toBe(1200);
  });

  it("should read nothing of a newer version", () => {
    const text = printHistory(historyOf(cycle)).replace("/v1", "/v2");

    expect(parseHistory(text)).toMatchObject({ history: { steps: [] }, state: "newer" });
  });
});

describe("The summary of some steps", () => {
  it("should count cycles, the longest time in red, and the tests that were and were not seen red", () => {
    const steps = [
      ...cycle,
      aStep("amber", 3, "should subtract"),
      aStep("red", 4, "should subtract"),
      aStep("listed", 5, "should divide"),
      aStep("green", 8, "should subtract"),
      aStep("never-red", 9, "should multiply", "should round"),
      aStep("red", 10, "should round"),
    ];

    expect(summaryOf(steps)).toEqual({ cycles: 2, longestRedSeconds: 300, seenRed: 3, neverRed: 1 });
  });

  it("should count no cycle for a red test that was deleted, or for a broken one that was fixed", () => {
    const steps = [aStep("red", 0, "a"), aStep("green", 1), aStep("broken", 2, "b"), aStep("green", 3, "b")];

    expect(summaryOf(steps).cycles).toBe(0);
  });

  it("should leave a night's break, and a clock that went back, out of the time in red", () => {
    const steps = [aStep("red", 0, "a"), aStep("red", 900, "a"), aStep("red", 840, "a"), aStep("green", 842, "a")];

    expect(summaryOf(steps).longestRedSeconds).toBe(120);
  });
});
