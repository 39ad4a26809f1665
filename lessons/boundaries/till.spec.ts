import { SettableClock } from "@redbar/testkit";
import { expect, it, onTestFinished, vi } from "vitest";
import { systemClock } from "./system-clock.js";
import { Till } from "./till.js";

// #region evening
it("should charge half from six in the evening", () => {
  const till = new Till(new SettableClock(new Date("2030-05-01T18:00Z")));

  till.scan(400);

  expect(till.total()).toBe(200);
});
// #endregion

// #region crossing
it("should price each loaf at the time when it is scanned", () => {
  const clock = new SettableClock(new Date("2030-05-01T17:59Z"));
  const till = new Till(clock);

  till.scan(400);
  clock.advance(60_000);
  till.scan(400);

  expect(till.total()).toBe(400 + 200);
});
// #endregion

it("should tell the system's time", () => {
  const moment = new Date("2030-05-01T12:00Z");
  vi.setSystemTime(moment);
  onTestFinished(() => void vi.useRealTimers());

  expect(systemClock.now()).toEqual(moment);
});
