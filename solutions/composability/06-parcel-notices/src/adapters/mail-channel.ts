import type { Channel, Notice } from "../channel.js";
import type { MailGateway } from "../given/vendor/mail-gateway.js";

export class MailChannel implements Channel {
  constructor(private readonly gateway: MailGateway) {}

  async send({ customer, text }: Notice): Promise<void> {
    await this.gateway.submit({ to: [customer.email], subject: "Your parcel", body: text });
  }
}
