import { expect, it } from "vitest";
import { alderDevice } from "../src/alder.js";
import { SimulatedAlder } from "../src/given/vendor/alder.js";
import { over } from "./over.js";

const image = Uint8Array.of(7, 8, 9);
const attempt = ["unlock", "erase", "seek 0", "write 7,8", "seek 2", "write 9", "verify 7,8,9", "lock"];

function anAlder() {
  const sdk = new SimulatedAlder(2);
  const updater = over((serial) => alderDevice(sdk, serial));
  return { sdk, updater, calls: () => sdk.calls.map((call) => call.slice("A1 ".length)) };
}

it.each([
  [0, 1, "updated"],
  [1, 2, "updated"],
  [2, 3, "updated"],
  [3, 3, "corrupt"],
])("should with %i damaged checks make %i attempts and answer %s", (damaged, attempts, answer) => {
  const { sdk, updater, calls } = anAlder();
  sdk.damagedChecks = damaged;

  expect([updater.update("A1", image), calls()]).toEqual([answer, Array(attempts).fill(attempt).flat()]);
});

it("should refuse an empty image", () => {
  expect(anAlder().updater.update("A1", new Uint8Array())).toBe("empty");
});

it("should lock after a failure", () => {
  const { sdk, updater, calls } = anAlder();
  sdk.failAt("erase", new Error("cable pulled"));

  expect(() => updater.update("A1", image)).toThrow("cable pulled");
  expect(calls()).toEqual(["unlock", "erase", "lock"]);
});
