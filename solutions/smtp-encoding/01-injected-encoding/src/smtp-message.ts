import type { Encoding } from "./encoding.js";
import type { Letter } from "./given/mail.js";

export class SmtpMessage {
  constructor(
    private readonly letter: Letter,
    private readonly encoding: Encoding,
  ) {}

  render(): string {
    return [...this.headers(), "", this.encoding.encode(this.letter.text)].join("\r\n");
  }

  private headers(): string[] {
    return [
      `From: ${this.letter.from}`,
      `To: ${this.letter.to}`,
      `Content-Language: ${this.letter.language}`,
      "MIME-Version: 1.0",
      "Content-Type: text/plain; charset=utf-8",
      `Content-Transfer-Encoding: ${this.encoding.name}`,
    ];
  }
}
