import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import {
  BroadcastingObserver,
  type Incident,
  type IncidentFactory,
  NullObserver,
  OverheatingWatch,
  type TemperatureObserver,
} from "../src/index.js";

describe("NullObserver (rule 6)", () => {
  it("should put up with being notified", () => {
    expect(() => new NullObserver().notify(Any.number(), Any.number())).not.toThrow();
  });
});

describe("BroadcastingObserver (rule 7)", () => {
  it("should pass a notification on to each observer in turn", () => {
    // GIVEN
    const first = mock<TemperatureObserver>("first");
    const second = mock<TemperatureObserver>("second");
    const third = mock<TemperatureObserver>("third");
    const [current, mean] = [Any.number(), Any.number()];

    // WHEN
    new BroadcastingObserver([first, second, third]).notify(current, mean);

    // THEN
    expectConversation(first, second, third).toBe(() => {
      first.notify(current, mean);
      second.notify(current, mean);
      third.notify(current, mean);
    });
  });
});

describe("OverheatingWatch", () => {
  it("should raise a new incident for each temperature above the limit (rule 8)", () => {
    // GIVEN
    const limit = Any.integer();
    const [warm, warmer, coolMean] = [limit + 0.5, limit + 2, limit - 1];
    const incidents = mock<IncidentFactory>("incidents");
    const first = mock<Incident>("first");
    const second = mock<Incident>("second");
    incidents.createFor.calledWith(warm).mockReturnValue(first);
    incidents.createFor.calledWith(warmer).mockReturnValue(second);
    const watch = new OverheatingWatch(limit, incidents);

    // WHEN
    watch.notify(warm, coolMean);
    watch.notify(warmer, coolMean);

    // THEN
    expectConversation(first, second).toBe(() => {
      first.raise();
      second.raise();
    });
  });

  it("should raise again while the temperature stays the same (rule 8)", () => {
    // GIVEN
    const limit = Any.integer();
    const [warm, mean] = [limit + 1, Any.integer()];
    const incidents = mock<IncidentFactory>("incidents");
    const first = mock<Incident>("first");
    const second = mock<Incident>("second");
    incidents.createFor.mockReturnValueOnce(first).mockReturnValueOnce(second);
    const watch = new OverheatingWatch(limit, incidents);

    // WHEN
    watch.notify(warm, mean);
    watch.notify(warm, mean);

    // THEN
    expectConversation(first, second).toBe(() => {
      first.raise();
      second.raise();
    });
  });

  it.each([
    { where: "at", margin: 0 },
    { where: "below", margin: 1 },
  ])("should raise nothing $where the limit, however high the mean (rule 9)", ({ margin }) => {
    // GIVEN
    const limit = Any.integer();
    const incidents = mock<IncidentFactory>("incidents");
    const incident = mock<Incident>("incident");
    incidents.createFor.mockReturnValue(incident);

    // WHEN
    new OverheatingWatch(limit, incidents).notify(limit - margin, limit + 10);

    // THEN
    expectConversation(incident).toBeSilent();
  });
});
