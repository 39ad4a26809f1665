import { describe, expect, it } from "vitest";
import { aNotifier } from "./a-notifier.js";
import { aDelivery } from "./builders.js";

describe("The notifier's routes (rules 6, 7)", () => {
  it.each([
    { service: "standard", mails: 0, texts: 1 },
    { service: "express", mails: 1, texts: 1 },
  ] as const)("should send $mails mails and $texts texts for $service at noon", async ({ service, mails, texts }) => {
    // GIVEN
    const { notifier, mail, sms } = aNotifier({ time: "12:00" });

    // WHEN
    await notifier.delivered(aDelivery({ service }));

    // THEN
    expect({ mails: mail.sent.length, texts: sms.sent.length }).toEqual({ mails, texts });
  });
});
