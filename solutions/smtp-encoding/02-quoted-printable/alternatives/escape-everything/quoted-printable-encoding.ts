import type { Encoding } from "./given/encoding.js";

export class QuotedPrintableEncoding implements Encoding {
  readonly name: string = "quoted-printable";

  encode(text: string): string {
    const lines = text.replaceAll("\r\n", "\n").split("\n");
    return lines.map((line) => this.#encodeLine(Buffer.from(line))).join("\r\n");
  }

  #encodeLine(bytes: Uint8Array): string {
    const escapes = Array.from(bytes, (byte) => `=${byte.toString(16).toUpperCase().padStart(2, "0")}`);
    return escapes.map((escape, index) => (index > 0 && index % 20 === 0 ? `=\r\n${escape}` : escape)).join("");
  }
}
