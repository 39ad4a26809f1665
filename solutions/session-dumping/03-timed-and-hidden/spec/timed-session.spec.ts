import { Any, expectConversation, mock, SettableClock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type DumpDestination, TimedSession } from "../src/index.js";

describe("TimedSession", () => {
  it("should dump its facts until the last millisecond (rule 1)", () => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const session = new TimedSession(owner, target, expiryTime, new SettableClock(shifted(expiryTime, -1)));
    const destination = mock<DumpDestination>("destination");

    // WHEN
    session.dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      destination.acceptOwner(owner);
      destination.acceptTarget(target);
      destination.acceptExpiryTime(expiryTime);
      destination.done();
    });
  });

  it.each([0, 1])("should dump nothing %i ms after its expiry time (rule 2)", (lateBy) => {
    // GIVEN
    const { session, clock, expiryTime } = aLiveSession();
    session.dumpInto(Any.role<DumpDestination>());
    const destination = mock<DumpDestination>("destination");
    clock.set(shifted(expiryTime, lateBy));

    // WHEN
    session.dumpInto(destination);

    // THEN
    expectConversation(destination).toBeSilent();
  });

  it("should finish a dump during which it expires (rule 3)", () => {
    // GIVEN
    const { session, clock, expiryTime } = aLiveSession();
    const destination = mock<DumpDestination>("destination");
    destination.acceptOwner.mockImplementation(() => clock.set(shifted(expiryTime, Any.integer())));

    // WHEN
    session.dumpInto(destination);

    // THEN
    expect(destination.acceptExpiryTime).toHaveBeenCalledWith(expiryTime);
    expect(destination.done).toHaveBeenCalledWith();
  });

  it("should live longer by the sum of its extensions (rule 4)", () => {
    // GIVEN
    const { session, clock, expiryTime } = aLiveSession();
    const [first, second] = [Any.integer(), Any.integer()];
    const extended = shifted(expiryTime, first + second);
    const destination = mock<DumpDestination>("destination");

    // WHEN
    session.extendBy(first);
    session.extendBy(second);
    clock.set(shifted(extended, -1));
    session.dumpInto(destination);

    // THEN
    expect(destination.acceptExpiryTime).toHaveBeenCalledWith(extended);
  });

  it("should leave the date that it was given alone (rule 4)", () => {
    // GIVEN
    const { session, expiryTime } = aLiveSession();
    const original = new Date(expiryTime);

    // WHEN
    session.extendBy(Any.integer());

    // THEN
    expect(expiryTime).toEqual(original);
  });

  it("should stay expired when it is extended too late (rule 5)", () => {
    // GIVEN
    const { session, clock, expiryTime } = aLiveSession();
    const destination = mock<DumpDestination>("destination");
    clock.set(expiryTime);

    // WHEN
    session.extendBy(Any.integer());
    session.dumpInto(destination);

    // THEN
    expectConversation(destination).toBeSilent();
  });
});

function aLiveSession() {
  const expiryTime = Any.date();
  const clock = new SettableClock(shifted(expiryTime, -Any.integer()));
  return { session: new TimedSession(Any.string(), Any.string(), expiryTime, clock), clock, expiryTime };
}

function shifted(time: Date, milliseconds: number) {
  return new Date(time.getTime() + milliseconds);
}
