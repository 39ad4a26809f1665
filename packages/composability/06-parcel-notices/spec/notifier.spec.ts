import { describe, expect, it } from "vitest";
import { MemoryMailGateway } from "../src/given/vendor/mail-gateway.js";
import { createNotifier } from "../src/index.js";

describe("The notifier", () => {
  it("should mail the customer that the parcel was delivered", async () => {
    // GIVEN
    const { notifier, mail } = aNotifier();
    const customer = { email: "ann@example.com", phone: "+15550100" };

    // WHEN
    await notifier.delivered({ parcelId: "P17", customer, service: "standard", surprise: false });

    // THEN
    expect(mail.sent).toMatchObject([{ to: [customer.email], body: "Parcel P17 was delivered." }]);
  });
});

function aNotifier() {
  const mail = new MemoryMailGateway();
  return { notifier: createNotifier({ mail }), mail };
}
