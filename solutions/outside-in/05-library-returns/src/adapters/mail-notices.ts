import type { MailGateway } from "../given/vendor/mail-gateway.js";
import type { Notice, Notices } from "../notices.js";

export interface AddressBook {
  emailOf(readerId: string): Promise<string>;
}

export class MailNotices implements Notices {
  constructor(
    private readonly gateway: MailGateway,
    private readonly addresses: AddressBook,
  ) {}

  async send(readerId: string, { subject, text }: Notice): Promise<void> {
    await this.gateway.submit({ rcpt: [await this.addresses.emailOf(readerId)], headers: { Subject: subject }, text });
  }
}
