import { Any, expectConversation, mock, SettableClock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { type DumpDestination, TimedSession } from "../src/index.js";

describe("TimedSession", () => {
  it("should dump nothing after it has expired", () => {
    // GIVEN
    const expiryTime = Any.date();
    const clock = new SettableClock(new Date(expiryTime.getTime() + Any.integer()));
    const session = new TimedSession(Any.string(), Any.string(), expiryTime, clock);
    const destination = mock<DumpDestination>("destination");

    // WHEN
    session.dumpInto(destination);

    // THEN
    expectConversation(destination).toBeSilent();
  });
});
