import { describe, expect, it } from "vitest";
import { aNotifier } from "./a-notifier.js";
import { aDelivery } from "./builders.js";

describe("The notifier's settings (rules 9, 10)", () => {
  it("should give each channel its own settings", async () => {
    // GIVEN
    const muted = { tries: 1, mutedUntil: new Date("2031-01-01") };
    const retried = { tries: 2, mutedUntil: new Date("2029-01-01") };
    const { notifier, mail, sms } = aNotifier({ settings: { mail: muted, sms: retried } });
    sms.failures = 1;

    // WHEN
    await notifier.delivered(aDelivery({ service: "express" }));

    // THEN
    expect({ mails: mail.sent.length, texts: sms.sent.length }).toEqual({ mails: 0, texts: 1 });
  });
});
