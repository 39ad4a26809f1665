import { Any, expectConversation, mock } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { type DumpDestination, HiddenSession, type Session } from "../src/index.js";

describe("HiddenSession", () => {
  it("should start hidden, and say nothing to anyone (rule 6)", () => {
    // GIVEN
    const wrapped = mock<Session>("wrapped");
    const destination = mock<DumpDestination>("destination");

    // WHEN
    new HiddenSession(wrapped).dumpInto(destination);

    // THEN
    expectConversation(wrapped, destination).toBeSilent();
  });

  it("should pass on the dumps between reveal and hide (rule 7)", () => {
    // GIVEN
    const wrapped = mock<Session>("wrapped");
    const session = new HiddenSession(wrapped);
    const [first, second] = [mock<DumpDestination>("first"), mock<DumpDestination>("second")];

    // WHEN
    session.reveal();
    session.dumpInto(first);
    session.dumpInto(second);
    session.hide();
    session.dumpInto(Any.role<DumpDestination>());

    // THEN
    expectConversation(wrapped, first, second).toBe(() => {
      wrapped.dumpInto(first);
      wrapped.dumpInto(second);
    });
  });

  it.each([
    { calls: ["hide", "hide", "reveal"], dumps: 1 },
    { calls: ["reveal", "reveal"], dumps: 1 },
    { calls: ["reveal", "reveal", "hide"], dumps: 0 },
    { calls: ["hide"], dumps: 0 },
  ] as const)("should go by the last of $calls (rule 8)", ({ calls, dumps }) => {
    // GIVEN
    const wrapped = mock<Session>("wrapped");
    const session = new HiddenSession(wrapped);
    for (const call of calls) session[call]();

    // WHEN
    session.dumpInto(Any.role<DumpDestination>());

    // THEN
    expect(wrapped.dumpInto).toHaveBeenCalledTimes(dumps);
  });
});
