export interface Mailer {
  send(address: string, text: string): void;
}

/** A mailer for tests. */
export class MemoryMailer implements Mailer {
  readonly sent: { address: string; text: string }[] = [];

  send(address: string, text: string): void {
    this.sent.push({ address, text });
  }
}
