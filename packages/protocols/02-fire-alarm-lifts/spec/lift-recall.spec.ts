import { Any, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type FirePanel, type Lift, LiftRecall } from "../src/index.js";

describe("LiftRecall", () => {
  it("should bring a lift down, open its door and cut its power", async () => {
    // GIVEN
    const lift = mock<Lift>("lift");
    const panel = mock<FirePanel>("panel");

    // WHEN
    await new LiftRecall([lift], panel).recall();

    // THEN
    expect(lift.goToBottomFloor).toHaveBeenCalled();
    expect(lift.openDoor).toHaveBeenCalled();
    expect(lift.cutPower).toHaveBeenCalled();
    expect(panel.recallFinished).toHaveBeenCalled();
  });

  it("should report a lift that is out of order", async () => {
    // GIVEN
    const lift = mock<Lift>("lift");
    const panel = mock<FirePanel>("panel");
    const failure = Any.error();
    lift.goToBottomFloor.mockRejectedValue(failure);

    // WHEN
    await new LiftRecall([lift], panel).recall();

    // THEN
    expect(panel.outOfOrder).toHaveBeenCalledWith(lift, failure);
  });
});
