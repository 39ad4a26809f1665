import { setImmediate } from "node:timers/promises";

/** A lift's way down, which lasts until the test ends it: `lift.goToBottomFloor.mockReturnValue(journey.arrival)`. */
export function aJourney() {
  let end = () => {};
  const arrival = new Promise<void>((resolve) => {
    end = resolve;
  });
  return { arrival, end };
}

/** Lets the code run as far as it can without a journey ending. */
export function untilIdle(): Promise<void> {
  return setImmediate();
}
