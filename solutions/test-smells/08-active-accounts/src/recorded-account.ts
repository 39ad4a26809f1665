import type { Account } from "./account.js";
import type { AccountRecord } from "./given/vendor/directory.js";

/** The one class that knows how the directory nests its flags, and what they mean. */
export class RecordedAccount implements Account {
  readonly id: string;
  readonly team: string;
  readonly address: string;
  readonly wantsNews: boolean;

  constructor(private readonly record: AccountRecord) {
    this.id = record.id;
    this.team = record.team;
    this.address = record.contact.email.address;
    this.wantsNews = record.contact.wantsNews;
  }

  isActive(): boolean {
    return this.isTrusted() && (this.isSubscribed() || this.isSponsored());
  }

  private isTrusted(): boolean {
    const { contact, security } = this.record;
    return contact.email.confirmed && !security.locked;
  }

  private isSubscribed(): boolean {
    const { subscription } = this.record.billing;
    return subscription !== null && subscription.paid && !subscription.cancelled;
  }

  private isSponsored(): boolean {
    const { sponsorship } = this.record.billing;
    return sponsorship !== null && sponsorship.approved && !sponsorship.expired;
  }
}
