import type { Letter, Transport } from "../given/mail.js";
import { MimeCodecs } from "../given/mime-codecs.js";

export class ShopMessage {
  constructor(private readonly letter: Letter) {}

  render(): string {
    return [
      `From: ${this.letter.from}`,
      `To: ${this.letter.to}`,
      `Content-Language: ${this.letter.language}`,
      "MIME-Version: 1.0",
      "Content-Type: text/plain; charset=utf-8",
      "Content-Transfer-Encoding: quoted-printable",
      "",
      MimeCodecs.quotedPrintable(this.letter.text),
    ].join("\r\n");
  }
}

export class ShopMailer {
  constructor(private readonly transport: Transport) {}

  send(letter: Letter): void {
    this.transport.submit(new ShopMessage(letter).render());
  }
}
