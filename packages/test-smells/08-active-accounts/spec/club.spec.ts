import { Any } from "@redbar/testkit";
import { describe, expect, it } from "vitest";
import { MemoryMailer } from "../src/given/mailer.js";
import { type AccountRecord, MemoryDirectory } from "../src/given/vendor/directory.js";
import { createClub } from "../src/index.js";

describe("The club", () => {
  it("should send news to an active account that wants it", () => {
    const record = anyRecord();
    record.contact.wantsNews = true;
    record.contact.email.confirmed = true;
    record.billing.subscription = { paid: true, cancelled: false };
    const [mailer, text] = [new MemoryMailer(), Any.string()];

    clubOf(record, mailer).sendNews(text);

    expect(mailer.sent).toEqual([{ address: record.contact.email.address, text }]);
  });

  it("should not mail an account that wants no news", () => {
    const record = anyRecord();
    record.contact.wantsNews = false;
    const [mailer, text] = [new MemoryMailer(), Any.string()];

    clubOf(record, mailer).sendNews(text);

    expect(mailer.sent).toEqual([]);
  });

  it("should not mail an account with no subscription", () => {
    const record = anyRecord();
    record.contact.wantsNews = true;
    record.billing.subscription = null;
    const [mailer, text] = [new MemoryMailer(), Any.string()];

    clubOf(record, mailer).sendNews(text);

    expect(mailer.sent).toEqual([]);
  });

  it("should charge an active account 900 cents", () => {
    const record = anyRecord();
    record.security.locked = false;
    record.billing.subscription = { paid: true, cancelled: false };

    expect(clubOf(record).monthlyFee(record.team)).toBe(900);
  });

  it("should charge nothing for a cancelled subscription", () => {
    const record = anyRecord();
    record.billing.subscription = { paid: true, cancelled: true };

    expect(clubOf(record).monthlyFee(record.team)).toBe(0);
  });

  it("should welcome an active account", () => {
    const record = anyRecord();
    record.contact.email.confirmed = true;
    record.security.locked = false;
    record.billing.subscription = { paid: true, cancelled: false };

    expect(clubOf(record).signIn(record.id)).toBe("welcome");
  });

  it("should turn away a locked account", () => {
    const record = anyRecord();
    record.security.locked = true;

    expect(clubOf(record).signIn(record.id)).toBe("inactive");
  });

  it("should turn away an account that has not paid", () => {
    const record = anyRecord();
    record.billing.subscription = { paid: false, cancelled: false };

    expect(clubOf(record).signIn(record.id)).toBe("inactive");
  });

  it("should not know an id that no account has", () => {
    const record = anyRecord();

    expect(clubOf(record).signIn(Any.otherThan(record.id))).toBe("unknown");
  });
});

function anyRecord(): AccountRecord {
  return {
    id: Any.string(),
    team: Any.string(),
    contact: { email: { address: Any.string(), confirmed: Any.boolean() }, wantsNews: Any.boolean() },
    security: { locked: Any.boolean() },
    billing: {
      subscription: { paid: Any.boolean(), cancelled: Any.boolean() },
      sponsorship: { approved: Any.boolean(), expired: Any.boolean() },
    },
  };
}

function clubOf(record: AccountRecord, mailer = new MemoryMailer()) {
  return createClub({ directory: new MemoryDirectory([record]), mailer });
}
