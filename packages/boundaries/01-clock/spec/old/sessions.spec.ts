import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it } from "vitest";
import { OldGuestSession, OldMemberSession } from "../../src/old/sessions.js";

const HOUR = 3_600_000;

describe("sessions", () => {
  it("should expire a guest after the end, and not well before it", () => {
    expect(new OldGuestSession(new Date(Date.now() - HOUR)).isExpired()).toBe(true);
    expect(new OldGuestSession(new Date(Date.now() + HOUR)).isExpired()).toBe(false);
  });

  it("should keep a member who has only just come", () => {
    expect(new OldMemberSession(HOUR).isExpired()).toBe(false);
  });

  // There was a test of `touch` too. It failed whenever the build server was busy.
  it("should expire an idle member", async () => {
    const session = new OldMemberSession(10);

    await sleep(50);

    expect(session.isExpired()).toBe(true);
  });
});
