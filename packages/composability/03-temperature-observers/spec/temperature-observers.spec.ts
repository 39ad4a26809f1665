import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { Sensor, type TemperatureObserver, type Thermometer } from "../src/index.js";

describe("Sensor", () => {
  it("should notify its observer of the first reading, which is also the mean", () => {
    // GIVEN
    const thermometer = mock<Thermometer>("thermometer");
    const observer = mock<TemperatureObserver>("observer");
    const reading = Any.integer();
    thermometer.read.mockReturnValue(reading);
    const sensor = new Sensor(thermometer);
    sensor.register(observer);

    // WHEN
    sensor.measure();

    // THEN
    expectConversation(observer).toBe(() => {
      observer.notify(reading, reading);
    });
  });
});
