import { describe, expect, it } from "vitest";
import { RecordedAccount } from "../src/recorded-account.js";
import { aRecord } from "./records.js";

describe("RecordedAccount", () => {
  it("should be active when it is confirmed, not locked, and its subscription is paid", () => {
    const record = aRecord({ confirmed: true, locked: false, subscription: { paid: true, cancelled: false } });

    expect(new RecordedAccount(record).isActive()).toBe(true);
  });

  it.each([
    { confirmed: false },
    { locked: true },
    { subscription: null },
    { subscription: { paid: false, cancelled: false } },
    { subscription: { paid: true, cancelled: true } },
  ])("should not be active with %j", (details) => {
    expect(new RecordedAccount(aRecord(details)).isActive()).toBe(false);
  });

  it("should be active by a sponsorship alone", () => {
    const record = aRecord({ subscription: null, sponsorship: { approved: true, expired: false } });

    expect(new RecordedAccount(record).isActive()).toBe(true);
  });

  it.each([
    { sponsorship: { approved: false, expired: false } },
    { sponsorship: { approved: true, expired: true } },
    { sponsorship: { approved: true, expired: false }, locked: true },
  ])("should not be active with no subscription and %j", (details) => {
    expect(new RecordedAccount(aRecord({ subscription: null, ...details })).isActive()).toBe(false);
  });
});
