import { expectConversation, mock } from "@redbar/testkit";
import { describe, it } from "vitest";
import type { Channel } from "../src/channel.js";
import { DeliveryNotices } from "../src/delivery-notices.js";
import { aDelivery } from "./builders.js";

describe("DeliveryNotices", () => {
  it.each([
    { neighbour: undefined, text: "Parcel P17 was delivered." },
    { neighbour: "Mr Lee", text: "Parcel P17 is with Mr Lee." },
  ])("should say $text", async ({ neighbour, text }) => {
    // GIVEN
    const channel = mock<Channel>("channel");
    const delivery = aDelivery({ parcelId: "P17", neighbour });

    // WHEN
    await new DeliveryNotices(channel).delivered(delivery);

    // THEN
    expectConversation(channel).toBe(() => {
      channel.send({ customer: delivery.customer, service: delivery.service, text });
    });
  });

  it("should keep quiet about a surprise", async () => {
    // GIVEN
    const channel = mock<Channel>("channel");

    // WHEN
    await new DeliveryNotices(channel).delivered(aDelivery({ surprise: true }));

    // THEN
    expectConversation(channel).toBeSilent();
  });
});
