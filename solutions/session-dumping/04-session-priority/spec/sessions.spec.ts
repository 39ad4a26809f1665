import { Any, expectConversation, inAnyOrder, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { BasicSession, type DumpDestination, EscalatedSession, type Priority, type Session } from "../src/index.js";

describe("BasicSession", () => {
  it.each<Priority>(["low", "high"])("should tell its facts, with priority %s, before done (rule 1)", (priority) => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new BasicSession(owner, target, expiryTime, priority).dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      inAnyOrder(() => {
        destination.acceptOwner(owner);
        destination.acceptTarget(target);
        destination.acceptExpiryTime(expiryTime);
        destination.acceptPriority(priority);
      });
      destination.done();
    });
  });

  it("should be of normal priority unless it is given another (rule 2)", () => {
    // GIVEN
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new BasicSession(Any.string(), Any.string(), Any.date()).dumpInto(destination);

    // THEN
    expect(destination.acceptPriority).toHaveBeenCalledWith("normal");
  });
});

describe("EscalatedSession (rule 3)", () => {
  it.each<[Priority, Priority]>([
    ["low", "normal"],
    ["normal", "high"],
    ["high", "high"],
  ])("should turn %s into %s and pass the rest through", (priority, escalated) => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const wrapped: Session = {
      dumpInto(listener) {
        listener.acceptOwner(owner);
        listener.acceptPriority(priority);
        listener.acceptTarget(target);
        listener.acceptExpiryTime(expiryTime);
        listener.done();
      },
    };
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new EscalatedSession(wrapped).dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      inAnyOrder(() => {
        destination.acceptOwner(owner);
        destination.acceptTarget(target);
        destination.acceptExpiryTime(expiryTime);
        destination.acceptPriority(escalated);
      });
      destination.done();
    });
  });

  it("should add no priority to a session that tells none", () => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const tellFacts = (listener: DumpDestination) => {
      listener.acceptOwner(owner);
      listener.acceptTarget(target);
      listener.acceptExpiryTime(expiryTime);
    };
    const older: Session = {
      dumpInto(listener) {
        tellFacts(listener);
        listener.done();
      },
    };
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new EscalatedSession(older).dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      inAnyOrder(() => tellFacts(destination));
      destination.done();
    });
  });
});
