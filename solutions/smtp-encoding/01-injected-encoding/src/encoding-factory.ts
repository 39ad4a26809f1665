import { Base64Encoding } from "./base64-encoding.js";
import type { Encoding, Encodings } from "./encoding.js";
import { QuotedPrintableEncoding } from "./quoted-printable-encoding.js";

export class EncodingFactory implements Encodings {
  // Encodings have no state, so one of each serves every message.
  private readonly quotedPrintable = new QuotedPrintableEncoding();
  private readonly base64 = new Base64Encoding();

  encodingFor(language: string): Encoding {
    return isInLatinScript(language) ? this.quotedPrintable : this.base64;
  }
}

function isInLatinScript(language: string): boolean {
  return new Intl.Locale(language).maximize().script === "Latn";
}
