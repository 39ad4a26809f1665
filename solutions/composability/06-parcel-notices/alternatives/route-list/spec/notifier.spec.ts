import { expect, it } from "vitest";
import { aNotifier } from "./a-notifier.js";
import { delivery } from "./fakes.js";

it("should mail the customer", async () => {
  const { notifier, mail } = aNotifier();

  await notifier.delivered(delivery);

  expect(mail.sent).toMatchObject([{ to: [delivery.customer.email], body: "Parcel P17 was delivered." }]);
});
