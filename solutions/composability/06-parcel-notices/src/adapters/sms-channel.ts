import type { Channel, Notice } from "../channel.js";
import type { SmsGateway } from "../given/vendor/sms-gateway.js";

export class SmsChannel implements Channel {
  constructor(private readonly gateway: SmsGateway) {}

  async send({ customer, text }: Notice): Promise<void> {
    const { status } = await this.gateway.push({ msisdn: customer.phone, payload: text });
    if (status !== "sent") throw new Error(`The SMS gateway is ${status}`);
  }
}
