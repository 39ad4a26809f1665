import { COMPLETED, Dialogue, GO_AHEAD } from "./dialogue.js";
import type { Encoding } from "./given/encodings.js";
import { UnsafeHeader } from "./given/errors.js";
import type { Mail } from "./given/mail.js";
import type { Server } from "./given/server.js";
import { mailData } from "./mail-data.js";

export class SmtpClient {
  constructor(
    private readonly name: string,
    private readonly server: Server,
    private readonly encoding: Encoding,
  ) {}

  async deliver(mail: Mail): Promise<void> {
    if ([mail.from, ...mail.to, mail.subject].some(hasLineBreak)) throw new UnsafeHeader();
    const data = mailData(mail, this.encoding);
    const dialogue = new Dialogue(await this.server.connect());
    try {
      await dialogue.hear(COMPLETED);
      await dialogue.say(`EHLO ${this.name}`, COMPLETED);
      await dialogue.say(`MAIL FROM:<${mail.from}>`, COMPLETED);
      for (const recipient of mail.to) await dialogue.say(`RCPT TO:<${recipient}>`, COMPLETED);
      await dialogue.say("DATA", GO_AHEAD);
      await dialogue.say(data, COMPLETED);
    } finally {
      await dialogue.end();
    }
  }
}

function hasLineBreak(value: string): boolean {
  return /[\r\n]/.test(value);
}
