import type { Encoding } from "./encoding.js";
import type { Letter } from "./given/mail.js";

export class SmtpMessage {
  readonly #headers: Map<string, string>;
  readonly #body: string;

  constructor({ from, to, language, text }: Letter, encoding: Encoding) {
    this.#body = encoding.encode(text);
    this.#headers = new Map([
      ["MIME-Version", "1.0"],
      ["Content-Transfer-Encoding", encoding.name],
      ["Content-Type", "text/plain; charset=utf-8"],
      ["Content-Language", language],
      ["To", to],
      ["From", from],
    ]);
  }

  render(): string {
    const head = [...this.#headers].map(([name, value]) => `${name}: ${value}\r\n`).join("");
    return `${head}\r\n${this.#body}`;
  }
}
