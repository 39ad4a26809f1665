import type { Encodings } from "./encoding.js";
import type { Letter, Transport } from "./given/mail.js";
import { SmtpMessage } from "./smtp-message.js";

export class Mailer {
  constructor(
    private readonly encodings: Encodings,
    private readonly transport: Transport,
  ) {}

  send(letter: Letter): void {
    const encoding = this.encodings.encodingFor(letter.language);
    this.transport.submit(new SmtpMessage(letter, encoding).render());
  }
}
