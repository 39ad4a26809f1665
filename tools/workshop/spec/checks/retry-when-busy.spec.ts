import { describe, expect, it } from "vitest";
import { retryWhenBusy } from "../../src/checks/running/retry-when-busy.js";

const run = { limits: { cpuMs: 3000, waitMs: 5000 } };
const green = { tests: [{ state: "passed" }], suiteFailures: [] };
const timedOut = { tests: [{ state: "failed", failure: { cause: "timeout" } }], suiteFailures: [] };
const stalled = (cause) => ({ tests: [], suiteFailures: [], stall: { cause } });
const greenAfter =
  (neededMs, otherwise) =>
  async ({ limits }) =>
    limits.waitMs >= neededMs ? green : otherwise;

describe("a run that ran out of time", () => {
  it.each([timedOut, stalled("wait")])("should get more time when the machine is busy", async (slow) => {
    expect(await retryWhenBusy(run, greenAfter(40_000, slow), () => 8)).toBe(green);
  });

  it("should stand when the machine is idle, so that a real hang is told soon", async () => {
    expect(await retryWhenBusy(run, greenAfter(5001, timedOut), () => 1.1)).toBe(timedOut);
  });

  it("should stand when it used up processor time, which no other program takes from it", async () => {
    expect(await retryWhenBusy(run, greenAfter(5001, stalled("cpu")), () => 8)).toMatchObject(stalled("cpu"));
  });
});
