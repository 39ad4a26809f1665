import { Any, expectConversation, inAnyOrder, mock, throwing } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type FirePanel, type Lift, LiftRecall } from "../src/index.js";
import { aJourney, untilIdle } from "./journey.js";

function beParked(lift: Lift): void {
  void lift.goToBottomFloor();
  lift.openDoor();
  lift.cutPower();
}

describe("LiftRecall", () => {
  it("should bring each lift down, then open its door, then cut its power (rule 1)", async () => {
    // GIVEN
    const lifts = [mock<Lift>("north"), mock<Lift>("south")];

    // WHEN
    await new LiftRecall(lifts, Any.role<FirePanel>()).recall();

    // THEN
    for (const lift of lifts) {
      expectConversation(lift).toBe(() => beParked(lift));
    }
  });

  it("should keep the door shut while the lift is on its way (rule 2)", async () => {
    // GIVEN
    const lift = mock<Lift>("lift");
    lift.goToBottomFloor.mockReturnValue(aJourney().arrival);

    // WHEN
    void new LiftRecall([lift], Any.role<FirePanel>()).recall();
    await untilIdle();

    // THEN
    expectConversation(lift).toBe(() => {
      void lift.goToBottomFloor();
    });
  });

  it("should park a lift while those on either side are still on their way (rule 3)", async () => {
    // GIVEN
    const [left, quick, right] = [mock<Lift>("left"), mock<Lift>("quick"), mock<Lift>("right")];
    left.goToBottomFloor.mockReturnValue(aJourney().arrival);
    right.goToBottomFloor.mockReturnValue(aJourney().arrival);

    // WHEN
    void new LiftRecall([left, quick, right], Any.role<FirePanel>()).recall();
    await untilIdle();

    // THEN
    expectConversation(quick).toBe(() => beParked(quick));
  });

  it("should report each lift that fails, at whichever step, and no other (rules 4, 7)", async () => {
    // GIVEN
    const [stuck, jammed, live] = [mock<Lift>("stuck"), mock<Lift>("jammed"), mock<Lift>("live")];
    const panel = mock<FirePanel>("panel");
    const [motorFailure, doorFailure, switchFailure] = [Any.error(), Any.error(), Any.error()];
    stuck.goToBottomFloor.mockRejectedValue(motorFailure);
    jammed.openDoor.mockImplementation(throwing(doorFailure));
    live.cutPower.mockImplementation(throwing(switchFailure));

    // WHEN
    await new LiftRecall([stuck, Any.role<Lift>(), jammed, live], panel).recall();

    // THEN
    expectConversation(panel).toBe(() => {
      inAnyOrder(() => {
        panel.outOfOrder(stuck, motorFailure);
        panel.outOfOrder(jammed, doorFailure);
        panel.outOfOrder(live, switchFailure);
      });
      panel.recallFinished();
    });
  });

  it("should leave the door and the power alone when a lift gets stuck (rule 5)", async () => {
    // GIVEN
    const lift = mock<Lift>("lift");
    lift.goToBottomFloor.mockRejectedValue(Any.error());

    // WHEN
    await new LiftRecall([lift], Any.role<FirePanel>()).recall();

    // THEN
    expectConversation(lift).toBe(() => {
      void lift.goToBottomFloor();
    });
  });

  it("should leave the power on when a door jams (rule 5)", async () => {
    // GIVEN
    const lift = mock<Lift>("lift");
    lift.openDoor.mockImplementation(throwing(Any.error()));

    // WHEN
    await new LiftRecall([lift], Any.role<FirePanel>()).recall();

    // THEN
    expectConversation(lift).toBe(() => {
      void lift.goToBottomFloor();
      lift.openDoor();
    });
  });

  it("should park a lift that arrives after another has failed (rule 6)", async () => {
    // GIVEN
    const [stuck, working] = [mock<Lift>("stuck"), mock<Lift>("working")];
    const journey = aJourney();
    stuck.goToBottomFloor.mockRejectedValue(Any.error());
    working.goToBottomFloor.mockReturnValue(journey.arrival);

    // WHEN
    const recall = new LiftRecall([stuck, working], Any.role<FirePanel>()).recall();
    await untilIdle();
    journey.end();
    await recall;

    // THEN
    expectConversation(working).toBe(() => beParked(working));
  });

  it("should announce the end only when the slowest lift is parked (rule 7)", async () => {
    // GIVEN
    const slow = mock<Lift>("slow");
    const panel = mock<FirePanel>("panel");
    const journey = aJourney();
    slow.goToBottomFloor.mockReturnValue(journey.arrival);

    // WHEN
    const recall = new LiftRecall([Any.role<Lift>(), slow], panel).recall();
    await untilIdle();
    journey.end();
    await recall;

    // THEN
    expectConversation(slow, panel).toBe(() => {
      beParked(slow);
      panel.recallFinished();
    });
  });

  it("should announce the end in a building with no lifts (rule 7)", async () => {
    // GIVEN
    const panel = mock<FirePanel>("panel");

    // WHEN
    await new LiftRecall([], panel).recall();

    // THEN
    expectConversation(panel).toBe(() => {
      panel.recallFinished();
    });
  });
});
