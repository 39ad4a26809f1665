import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import { BasicSession, type DumpDestination, GroupSession, type Session, Sessions } from "../src/index.js";

describe("BasicSession", () => {
  it("should tell each destination its facts and then that it is done (rule 1)", () => {
    // GIVEN
    const [owner, target, expiryTime] = [Any.string(), Any.string(), Any.date()];
    const session = new BasicSession(owner, target, expiryTime);
    const [first, second] = [mock<DumpDestination>("first"), mock<DumpDestination>("second")];

    // WHEN
    session.dumpInto(first);
    session.dumpInto(second);

    // THEN
    expectConversation(first, second).toBe(() => {
      for (const destination of [first, second]) {
        destination.acceptOwner(owner);
        destination.acceptTarget(target);
        destination.acceptExpiryTime(expiryTime);
        destination.done();
      }
    });
  });
});

describe("Sessions", () => {
  it("should pass each destination to every session, in the order of adding (rule 2)", () => {
    // GIVEN
    const [older, newer] = [mock<Session>("older"), mock<Session>("newer")];
    const [first, second] = [mock<DumpDestination>("first"), mock<DumpDestination>("second")];
    const sessions = new Sessions();
    sessions.add(older);
    sessions.add(newer);

    // WHEN
    sessions.dumpInto(first);
    sessions.dumpInto(second);

    // THEN
    expectConversation(older, newer, first, second).toBe(() => {
      older.dumpInto(first);
      newer.dumpInto(first);
      older.dumpInto(second);
      newer.dumpInto(second);
    });
  });
});

describe("GroupSession", () => {
  it("should dump as one session for each owner (rule 6)", () => {
    // GIVEN
    const [owners, target, expiryTime] = [Any.arrayOf(Any.string), Any.string(), Any.date()];
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new GroupSession([...owners], target, expiryTime).dumpInto(destination);

    // THEN
    expectConversation(destination).toBe(() => {
      for (const owner of owners) {
        destination.acceptOwner(owner);
        destination.acceptTarget(target);
        destination.acceptExpiryTime(expiryTime);
        destination.done();
      }
    });
  });

  it("should dump nothing when it has no owners (rule 6)", () => {
    // GIVEN
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new GroupSession([], Any.string(), Any.date()).dumpInto(destination);

    // THEN
    expectConversation(destination).toBeSilent();
  });
});
