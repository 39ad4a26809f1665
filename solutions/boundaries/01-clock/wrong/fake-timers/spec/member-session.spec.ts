import { expect, it, onTestFinished, vi } from "vitest";
import { MemberSession, SystemClock } from "../src/index.js";

it("should expire when it has been idle for too long", () => {
  onTestFinished(() => void vi.useRealTimers());
  vi.setSystemTime(0);
  const session = new MemberSession(new SystemClock(), { idleMs: 10, lifetimeMs: 100 });

  vi.setSystemTime(11);

  expect(session.isExpired()).toBe(true);
});
