import { describe, expect, it } from "vitest";
import { aNotifier } from "./a-notifier.js";
import { aDelivery } from "./builders.js";

describe("The notifier", () => {
  it("should have mailed the customer by the time that it answers", async () => {
    // GIVEN
    const { notifier, mail } = aNotifier();
    const delivery = aDelivery({ parcelId: "P17" });

    // WHEN
    await notifier.delivered(delivery);

    // THEN
    expect(mail.sent).toMatchObject([{ to: [delivery.customer.email], body: "Parcel P17 was delivered." }]);
  });

  it("should fail when the mail fails", async () => {
    // GIVEN
    const { notifier, mail } = aNotifier();
    mail.failures = 1;

    // WHEN
    const sending = notifier.delivered(aDelivery());

    // THEN
    await expect(sending).rejects.toThrow();
  });
});
