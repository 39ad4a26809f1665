import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { Sensor, type TemperatureObserver, type Thermometer } from "../src/index.js";

describe("Sensor", () => {
  it("should notify its observer of each reading and the mean so far (rule 1)", () => {
    // GIVEN
    const observer = mock<TemperatureObserver>("observer");
    const sensor = new Sensor(thermometerReading(4, 7, -2));
    sensor.register(observer);

    // WHEN
    sensor.measure();
    sensor.measure();
    sensor.measure();

    // THEN
    expectConversation(observer).toBe(() => {
      observer.notify(4, 4);
      observer.notify(7, 5.5);
      observer.notify(-2, 3);
    });
  });

  it("should notify its observer at freezing point too (rule 1)", () => {
    // GIVEN
    const freezing = 0;
    const observer = mock<TemperatureObserver>("observer");
    const sensor = new Sensor(thermometerReading(freezing));
    sensor.register(observer);

    // WHEN
    sensor.measure();

    // THEN
    expectConversation(observer).toBe(() => {
      observer.notify(freezing, freezing);
    });
  });

  it("should count the readings that nobody observed (rule 2)", () => {
    // GIVEN
    const [unobserved, observed] = [Any.integer(), Any.integer()];
    const observer = mock<TemperatureObserver>("observer");
    const sensor = new Sensor(thermometerReading(unobserved, observed));
    sensor.measure();

    // WHEN
    sensor.register(observer);
    sensor.measure();

    // THEN
    expectConversation(observer).toBe(() => {
      observer.notify(observed, (unobserved + observed) / 2);
    });
  });

  it("should carry on with a new observer in place of the old one (rule 3)", () => {
    // GIVEN
    const [first, second] = [Any.integer(), Any.integer()];
    const previous = mock<TemperatureObserver>("previous");
    const next = mock<TemperatureObserver>("next");
    const sensor = new Sensor(thermometerReading(first, second));
    sensor.register(previous);
    sensor.measure();

    // WHEN
    sensor.register(next);
    sensor.measure();

    // THEN
    expectConversation(previous, next).toBe(() => {
      previous.notify(first, first);
      next.notify(second, (first + second) / 2);
    });
  });

  it("should report the latest reading to a visitor (rule 4)", () => {
    // GIVEN
    const [first, latest] = [Any.integer(), Any.integer()];
    const visitor = mock<TemperatureObserver>("visitor");
    const sensor = new Sensor(thermometerReading(first, latest));
    sensor.measure();
    sensor.measure();

    // WHEN
    sensor.reportLatestTo(visitor);

    // THEN
    expectConversation(visitor).toBe(() => {
      visitor.notify(latest, (first + latest) / 2);
    });
  });

  it("should not let a visitor disturb the registered observer (rule 4)", () => {
    // GIVEN
    const [first, second] = [Any.integer(), Any.integer()];
    const registered = mock<TemperatureObserver>("registered");
    const visitor = mock<TemperatureObserver>("visitor");
    const sensor = new Sensor(thermometerReading(first, second));
    sensor.register(registered);
    sensor.measure();

    // WHEN
    sensor.reportLatestTo(visitor);
    sensor.measure();

    // THEN
    expectConversation(registered, visitor).toBe(() => {
      registered.notify(first, first);
      visitor.notify(first, first);
      registered.notify(second, (first + second) / 2);
    });
  });

  it("should have nothing to report before the first reading (rule 5)", () => {
    // GIVEN
    const visitor = mock<TemperatureObserver>("visitor");

    // WHEN
    new Sensor(thermometerReading(Any.integer())).reportLatestTo(visitor);

    // THEN
    expectConversation(visitor).toBeSilent();
  });
});

function thermometerReading(...readings: number[]): Thermometer {
  return { read: () => readings.shift() ?? NaN };
}
