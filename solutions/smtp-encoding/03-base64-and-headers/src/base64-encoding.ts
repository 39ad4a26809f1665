import type { Encoding } from "./given/encoding.js";

const CRLF = "\r\n";
const FULL_LINE = /.{76}/g;

export class Base64Encoding implements Encoding {
  readonly name: string = "base64";

  encode(text: string): string {
    // Nobody can convert line breaks once they are inside Base64, so they take mail's form first.
    const bytes = Buffer.from(text.replace(/\r?\n/g, CRLF));
    return bytes.toString("base64").replace(FULL_LINE, (line) => line + CRLF);
  }
}
