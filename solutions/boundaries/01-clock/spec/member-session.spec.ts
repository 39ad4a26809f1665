import { Any, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemberSession } from "../src/index.js";

const MINUTE = 60_000;
const YEAR = 365 * 24 * 60 * MINUTE;

describe("MemberSession", () => {
  it("should last for the idle limit, and not a millisecond longer (rule 4)", () => {
    // GIVEN
    const clock = new SettableClock();
    const idleMs = Any.integer();
    const session = new MemberSession(clock, { idleMs, lifetimeMs: YEAR });

    // WHEN
    clock.advance(idleMs);

    // THEN
    expectLastMillisecondOf(session, clock);
  });

  it("should count the idle time from the last touch (rule 5)", () => {
    // GIVEN
    const clock = new SettableClock();
    const session = new MemberSession(clock, { idleMs: 20 * MINUTE, lifetimeMs: YEAR });
    clock.advance(15 * MINUTE);
    session.touch();
    clock.advance(15 * MINUTE);

    // WHEN
    session.touch();
    clock.advance(20 * MINUTE);

    // THEN
    expectLastMillisecondOf(session, clock);
  });

  it("should stay expired when it is touched too late (rule 6)", () => {
    // GIVEN
    const clock = new SettableClock();
    const session = new MemberSession(clock, { idleMs: 20 * MINUTE, lifetimeMs: YEAR });
    clock.advance(21 * MINUTE);

    // WHEN
    session.touch();

    // THEN
    expect(session.isExpired()).toBe(true);
  });

  it("should end with its lifetime, however lately it was touched (rule 7)", () => {
    // GIVEN
    const clock = new SettableClock();
    const session = new MemberSession(clock, { idleMs: YEAR, lifetimeMs: 480 * MINUTE });
    clock.advance(479 * MINUTE);

    // WHEN
    session.touch();
    clock.advance(MINUTE);

    // THEN
    expectLastMillisecondOf(session, clock);
  });
});

function expectLastMillisecondOf(session: MemberSession, clock: SettableClock) {
  expect(session.isExpired(), "expired at the limit").toBe(false);
  clock.advance(1);
  expect(session.isExpired(), "expired a millisecond later").toBe(true);
}
