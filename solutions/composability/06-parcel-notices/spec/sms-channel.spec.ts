import { describe, expect, it } from "vitest";
import { SmsChannel } from "../src/adapters/sms-channel.js";
import { MemorySmsGateway } from "../src/given/vendor/sms-gateway.js";
import { anyNotice } from "./builders.js";

describe("SmsChannel", () => {
  it("should send the text to the customer's phone", async () => {
    // GIVEN
    const [gateway, notice] = [new MemorySmsGateway(), anyNotice()];

    // WHEN
    await new SmsChannel(gateway).send(notice);

    // THEN
    expect(gateway.sent).toEqual([{ msisdn: notice.customer.phone, payload: notice.text }]);
  });

  it("should reject when the gateway is busy, as any channel does", async () => {
    // GIVEN
    const channel = new SmsChannel(new MemorySmsGateway(1));

    // WHEN
    const sending = channel.send(anyNotice());

    // THEN
    await expect(sending).rejects.toThrow();
  });
});
