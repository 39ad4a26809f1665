import { expect, it } from "vitest";
import { connector } from "../src/connector.js";
import { SimulatedAlder } from "../src/given/vendor/alder.js";
import { SimulatedBirch } from "../src/given/vendor/birch.js";
import { over } from "./over.js";

const image = Uint8Array.of(7, 8, 9);

function bothMakers() {
  const birch = new SimulatedBirch(2);
  const updater = over(connector(new SimulatedAlder(), birch));
  return { birch, updater, calls: () => birch.calls.map((call) => call.slice("B1 ".length)).join("; ") };
}

it.each([
  ["B1", "beginSession; wipe 0; program 0 7,8; wipe 1; program 1 9; endSession; compare 7,8,9"],
  ["A1", ""],
])("should for %s tell Birch '%s'", (serial, expected) => {
  const { updater, calls } = bothMakers();

  expect([updater.update(serial, image), calls()]).toEqual(["updated", expected]);
});

it("should end the session after a failure", () => {
  const { birch, updater, calls } = bothMakers();
  birch.failAt("wipe", new Error("cable pulled"));

  expect(() => updater.update("B1", image)).toThrow("cable pulled");
  expect(calls()).toBe("beginSession; wipe 0; endSession");
});
